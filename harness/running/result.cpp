#include "harness/running/result.hpp"

#include <boost/regex.hpp>

#include <limits>

#include "support/fail.hpp"
#include "support/numbers.hpp"
#include "support/text.hpp"

namespace ssggen {
namespace {

std::optional<std::string_view> last_match(std::string_view text, const boost::regex& pattern) {
  std::optional<std::string_view> last;
  try {
    for (boost::cregex_iterator
             match(text.data(), text.data() + text.size(), pattern, boost::match_not_dot_newline),
         end;
         match != end; ++match) {
      const auto& part = (*match)[match->size() > 1 ? 1 : 0];
      if (part.matched) last.emplace(part.first, part.length());
    }
  } catch (const std::runtime_error&) {
    // Boost gives up where matching would take exponential time.
    return std::nullopt;
  }
  return last;
}

}  // namespace

void check_pattern(const std::string& pattern) {
  try {
    static_cast<void>(boost::regex(pattern));
  } catch (const boost::regex_error& error) {
    fail<UsageError>("the result pattern {} is no regular expression: {}", quote(pattern),
                     printable(error.what()));
  }
}

std::optional<double> find_result(std::string_view output, const std::string& pattern) {
  // Not the digits in a word or a version.
  static const boost::regex number(
      R"((?<![\w.])([-+]?(?:\d++/\d++|(?:\d++(?:\.\d++)?+|\.\d++)(?:e[-+]?\d++)?+|nan|inf(?:inity)?+))(?!\w|\.\d))",
      boost::regex::icase);
  static const boost::regex colour(R"(\e\[[0-9;]*m)");
  const std::string plain = boost::regex_replace(std::string(output), colour, "");
  std::optional<std::string_view> found = plain;
  if (!pattern.empty()) found = last_match(plain, boost::regex(pattern));
  if (found) found = last_match(*found, number);
  if (!found) return std::nullopt;
  const auto exact = parse_rational(*found);
  return exact ? nearest_double(*exact) : std::numeric_limits<double>::quiet_NaN();
}

}  // namespace ssggen
