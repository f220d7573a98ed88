#include "report/plot.hpp"

namespace ssggen {

SeriesStyle SeriesStyle::numbered(std::size_t number) {
  // The numbers of colours, dashes and symbols are coprime, so a style recurs only after hundreds
  // of series.
  const std::array<std::vector<double>, 5> patterns = {
      {{}, {5, 2.5}, {1.2, 2}, {5, 2, 1.2, 2}, {9, 2.5}}};
  constexpr std::array<Symbol, 8> symbols = {{{0, 0, "*"},
                                              {4, 45, "square*"},
                                              {3, 0, "triangle*"},
                                              {4, 0, "diamond*"},
                                              {3, 180, "triangle*"},
                                              {5, 0, "pentagon*"},
                                              {3, 90, "triangle*"},
                                              {3, 270, "triangle*"}}};
  return {series_colours[number % series_colours.size()], patterns[number % patterns.size()],
          symbols[number % symbols.size()], (number + number / symbols.size()) % 2 == 1};
}

}  // namespace ssggen
