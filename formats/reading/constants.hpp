// Values of constants, as `--const` takes them. All throw UsageError.
#pragma once

#include <string>
#include <vector>

#include "formats/reading/model.hpp"

namespace ssggen {

struct ConstantSetting {
  std::string name;
  std::string value;

  bool is_range() const { return value.find(':') != std::string::npos; }
};

using ConstantSettings = std::vector<ConstantSetting>;

/// Reads `N=10,p=0.5`, and keeps the order.
ConstantSettings parse_settings(std::string text);
std::string text_of(const ConstantSettings& settings);

/// Each way to give the ranges, `N=1:10` or `N=0:5:100`, one value. The last varies fastest.
std::vector<ConstantSettings> combinations_of(const ConstantSettings& settings);

/// For one game, so without a range.
ConstantTexts parse_constants(const std::string& text);

}  // namespace ssggen
