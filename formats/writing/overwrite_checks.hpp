// Outputs that would cost the user a file. `output` is what the message calls the output.
#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

namespace ssggen {

/// Through its links, as far as it exists.
std::filesystem::path resolved_path(const std::filesystem::path& path);

bool has_name_of_a_side_file(const std::filesystem::path& path);
/// True for an existing script, source file or program, by its name or its first bytes.
bool holds_a_program(const std::filesystem::path& path);

/// Throws UsageError if the path is one of the inputs, under any name.
void refuse_replacing_inputs(std::string_view output, const std::filesystem::path& path,
                             const std::vector<std::filesystem::path>& inputs);

/// For a report, a certificate or the like. Throws UsageError if it would take the place of a
/// model, of what belongs to one, or of a list of models. Only a certificate may replace a
/// certificate.
void refuse_replacing_models(std::string_view output, const std::filesystem::path& path,
                             bool is_certificate);

}  // namespace ssggen
