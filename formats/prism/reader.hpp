#pragma once

#include "formats/reading/model.hpp"

namespace ssggen::prism {

/// The ways to a model's states. All give the same arena, and only the last takes every model.
enum class Route { flat, words, plain };

/// By the first of the routes that takes the model.
std::optional<Model> read_by(std::initializer_list<Route> routes, Input input);

}  // namespace ssggen::prism
