#include "harness/batch/instance_loop.hpp"

#include <atomic>
#include <mutex>

#include "harness/batch/left_out.hpp"
#include "support/files/source.hpp"
#include "support/stopwatch.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

/// The instances of a model would each repeat its warnings. Only the first instance that warns of a
/// place in a file gets to do so.
class WarnedPlaces {
 public:
  bool is_left_to(std::size_t game, const std::string& warning) {
    const std::lock_guard lock(mutex_);
    return first_game_.try_emplace(warning.substr(0, warning.find(": ")), game).first->second ==
           game;
  }

 private:
  std::mutex mutex_;
  std::map<std::string, std::size_t> first_game_;
};

/// Among several games, the progress shows only their count. So a game that takes long gets a note,
/// and another each time that it has taken four times as long.
auto announcing(const ModelInstance& game, Frontend& frontend) {
  return [&frontend, subject = display_name(game.path) + printable(game.constants_suffix()),
          age = Stopwatch(),
          due = std::make_shared<std::atomic<double>>(frontend.seconds_before_note())](
             std::string_view stage, std::uint64_t, std::uint64_t) {
    double seconds = *due;
    if (age.seconds() < seconds || !due->compare_exchange_strong(seconds, 4 * age.seconds()))
      return;
    frontend.note(
        fmt::format("{}: still at work after {:.0f} s ({}); --timeout, --max-states or "
                    "--max-transitions would leave it out",
                    subject, age.seconds(), stage));
  };
}

}  // namespace

Batch for_each_game(const std::vector<ModelInstance>& games, Frontend& frontend,
                    const std::function<std::string(std::size_t index, const ModelInstance&)>& work,
                    std::size_t limit) {
  std::atomic<bool> has_refused_property = false;
  WarnedPlaces warned;
  Batch batch = for_each_job(
      games.size(), frontend,
      [&](std::size_t index) {
        return display_name(games[index].path) + printable(games[index].constants_suffix());
      },
      [&](std::size_t index) {
        ModelInstance game = games[index];
        game.options.monitor = frontend.monitor(games.size());
        if (games.size() > 1) game.options.monitor.on_progress = announcing(game, frontend);
        game.options.on_warning = [&, index](const std::string& line) {
          if (!games[index].is_instance || warned.is_left_to(index, line)) frontend.warn(line);
        };
        game.on_refused_property = [&](const Refusal& refusal) {
          has_refused_property = true;
          frontend.error(refusal.what());
        };
        return work(index, game);
      },
      limit,
      [&](std::size_t index, const Failure& failure) {
        return is_told_in_summary(games[index], failure);
      });
  batch.status = has_refused_property ? Exit::failure : Exit::done;
  for (const auto& [index, failure] : batch.failures) {
    const bool is_expected = games[index].is_only_counted &&
                             (failure.cause == Cause::timed || failure.cause == Cause::other_kind ||
                              failure.cause == Cause::no_constants);
    if (!is_expected || batch.failures.size() == games.size())
      batch.status = std::max(batch.status, failure.status);
  }
  return batch;
}

void for_each_property(const ModelInstance& instance,
                       const std::function<void(InstanceGame)>& work) {
  std::exception_ptr first_error;
  for (InstanceGame& read : read_instance(instance)) {
    try {
      work(std::move(read));
    } catch (const OutputError&) {
      throw;
    } catch (const Error&) {
      if (!first_error) first_error = std::current_exception();
    }
  }
  if (first_error) std::rethrow_exception(first_error);
}

}  // namespace ssggen
