#pragma once

#include <string>

namespace ssggen::cli {

std::string man_page();
std::string bash_completion();

}  // namespace ssggen::cli
