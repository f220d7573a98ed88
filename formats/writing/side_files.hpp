// The .props, .lab, .sta and rewards that go with a written model: where they go, and which are
// ssggen's own.
#pragma once

#include "formats/format_table.hpp"

namespace ssggen {

// How the comments of ssggen's own files start. The first is always there.
constexpr std::string_view maker_comment = "Made by ssggen ";
constexpr std::string_view value_comment = "Value: ";
constexpr std::string_view score_comment = "Score: ";
constexpr std::string_view property_comment = "Question: ";
constexpr std::string_view rewards_comment = "Rewards in: ";
constexpr std::string_view variables_comment = "Variables in: ";
constexpr std::string_view rounding_comment = "Rounded: ";

/// True for a `.props` that ssggen wrote, also if it has been edited since.
bool starts_with_maker(const std::filesystem::path& props);

/// The first comment of a `.props` that ssggen wrote and nobody has changed; else empty.
std::string maker_of_props(const std::filesystem::path& props);

/// True if `convert` or `transform` wrote the file for another model, made from this one. Its
/// players and its label are then the other's.
bool is_converted_from(const std::filesystem::path& props, const std::filesystem::path& model);

/// The other models in the folder that have this one's stem, and so share its side files.
std::vector<std::filesystem::path> models_sharing_stem(const std::filesystem::path& model);

/// True for standard output, a pipe or a device, which has no side files.
bool is_stream(const std::filesystem::path& path);

/// Each is empty if there is none to write, since the format has none or the right one is there.
struct SideFiles {
  std::filesystem::path labels;
  std::filesystem::path props;
};

/// Empty for a format without a `.lab`.
std::string labels_in(const Format& format, const Game& game, const WriteOptions& options);

/// Throws OutputError if one would replace a file that the options protect.
SideFiles plan_side_files(std::string_view labels, std::string_view property,
                          const std::filesystem::path& model, const Format& format,
                          const WriteOptions& options);

/// The rewards or variables that still exist. Their files cannot name their maker, so ssggen's own
/// `.props` lists them in comments.
std::vector<std::filesystem::path> files_listed_in(const std::filesystem::path& props,
                                                   std::string_view comment);

struct UnmarkedFilePlan {
  /// What the files' names start with.
  std::filesystem::path base;
  /// Those of an earlier model, which would be read with this one.
  std::vector<std::filesystem::path> stale;
};

/// For an explicit model with so many reward structures. Throws like plan_side_files.
UnmarkedFilePlan plan_reward_files(const std::filesystem::path& model, std::size_t count,
                                   const WriteOptions& options);

/// The same for its `.sta`, if it has one.
UnmarkedFilePlan plan_variable_file(const std::filesystem::path& model, bool has_variables,
                                    const WriteOptions& options);

/// A warning for each `.sta` or reward file that was not written with a new `.tra`, and so may be
/// another game's.
std::vector<std::string> old_side_files(const std::vector<std::filesystem::path>& written,
                                        const WriteOptions& options);

}  // namespace ssggen
