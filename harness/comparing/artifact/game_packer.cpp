#include "harness/comparing/artifact/game_packer.hpp"

#include "formats/writing/side_files.hpp"
#include "harness/batch/batch.hpp"
#include "solver/certificates/checker.hpp"
#include "solver/certificates/file.hpp"
#include "solver/task.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

namespace fs = std::filesystem;

/// The comments at the head of a file say how it was made, perhaps from which path.
std::string without_paths_in_head(std::string text, const LocalPaths& local_paths) {
  std::size_t end = 0;
  while (text.compare(end, 2, "//") == 0 || text.compare(end, 1, "#") == 0)
    end = std::min(text.find('\n', end), text.size() - 1) + 1;
  return text.replace(0, end, local_paths.removed_from(text.substr(0, end)));
}

/// Returns the instance of the copy.
ModelInstance copy_game(const PackedGame& packed, const fs::path& folder,
                        const LocalPaths& local_paths) {
  ModelInstance instance = packed.game->instance;
  const GameFiles copy = GameFiles::of(instance).copied_to(folder, packed.stem);
  // The maker's comment tells the game's family, and that its constants are in its file.
  if (const fs::path props = own_props(instance.path); starts_with_maker(props)) {
    const std::string text = read_bytes(props);
    write_file(copy.props, text.substr(0, text.find('\n')) + "\n" + read_bytes(copy.props));
  }
  // Unpacking is part of the time of a solver that is given a packed model.
  const std::string& name = instance.path.native();
  instance.path = copy.model.native() + name.substr(without_compression_suffix(name).size());
  for (const fs::path& file : copy.paths())
    write_file(file == copy.model ? instance.path : file,
               without_paths_in_head(read_bytes(file), local_paths));
  if (instance.path != copy.model) fs::remove(copy.model);
  instance.options.props = copy.props;
  instance.options.labels.clear();
  instance.shared_folder_props.reset();
  instance.indexed_props.clear();
  return instance;
}

void certify(ModelInstance instance, const fs::path& path, const Rules& rules) {
  instance.options.monitor = rules.reference_monitor();
  const Game game = read_instance(instance).front().game;
  const Solution solution =
      solve(game, {.epsilon = std::clamp(rules.tolerance / 20, 1e-15, default_proof_epsilon),
                   .certificate = true,
                   .relative = rules.is_relative,
                   .monitor = rules.reference_monitor()});
  if (!solution.converged || !solution.certificate) fail<NotAchieved>("its proof was not finished");
  require_valid(game, *solution.certificate, {});
  OutputFile file(path);
  write_certificate(*solution.certificate, file);
  file.commit();
}

}  // namespace

void pack_games(const std::vector<PackedGame>& games, const fs::path& folder, const Rules& rules,
                const LocalPaths& local_paths, Frontend& frontend) {
  for (const PackedGame& packed : games) make_folder(folder / packed.set);
  std::vector<Record> rows(games.size());
  parallel_jobs(games.size(), [&](std::size_t index) {
    frontend.stop_if_cancelled();
    const PackedGame& packed = games[index];
    const GameFacts& facts = packed.game->facts;
    const ModelInstance copy = copy_game(packed, folder / packed.set, local_paths);
    std::string certificate = packed.stem + ".cert.csv";
    try {
      certify(copy, folder / packed.set / certificate, rules);
    } catch (const OutputError&) {
      throw;
    } catch (const Error& error) {
      frontend.warn(fmt::format("the artifact has no certificate for {}: {}", quote(facts.title()),
                                error.what()));
      certificate.clear();
    }
    rows[index] = {{"name", packed.name},
                   {"model", copy.path.filename().native()},
                   {"property", facts.property},
                   {"constants", facts.constants},
                   {"family", local_paths.removed_from(facts.origin.family)},
                   {"lower", facts.lower},
                   {"upper", facts.upper},
                   {"certificate", certificate}};
    frontend.progress("certificates", index + 1, games.size());
  });
  std::map<std::string, std::string> manifests;
  for (std::size_t index = 0; index < games.size(); ++index)
    manifests.try_emplace(games[index].set, csv_header(rows[index])).first->second +=
        csv_line(rows[index]);
  for (const auto& [set, text] : manifests) write_file(folder / set / manifest_file, text);
}

}  // namespace ssggen
