// The writer of each format, and what they share.
#pragma once

#include "formats/format_table.hpp"
#include "formats/writing/game_parts.hpp"

namespace ssggen {

StateSet initial_set_of(const Game& game);
/// Throws UsageError, which names the format, if it has several.
void require_one_initial_state(const Game& game, std::string_view format);

/// Throws UsageError if `options.compression` names none.
Compression umb_compression(const WriteOptions& options);

/// The lines of `options.comments`, each behind `//`.
std::string comments_text(const WriteOptions& options);

void write_prism(const GameOutline& outline, const GameParts& parts, ModelType type,
                 const WriteOptions& options, OutputFile& out);
void write_transitions(const GameOutline& outline, const GameParts& parts, ModelType type,
                       const WriteOptions& options, OutputFile& out);
constexpr std::string_view label_header = "0=\"init\" 1=\"deadlock\" 2=\"target\"";
std::string labels_text(const GameOutline& outline);
void write_variables(const Game& game, const WrittenNames& names, OutputFile& out);
void write_ssg(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out);
void write_umb(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out);
void write_drn(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out);
void write_drn_archive(const Game& game, ModelType type, const WriteOptions& options,
                       OutputFile& out);
void write_jani(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out);
void write_ggg(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out);
void write_npz(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out);
void write_dot(const Game& game, ModelType type, const WriteOptions& options, OutputFile& out);

}  // namespace ssggen
