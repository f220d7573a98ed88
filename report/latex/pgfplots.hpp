#pragma once

#include "report/plot.hpp"

namespace ssggen {

struct LatexFile {
  /// Relative to the folder of all files.
  std::string path;
  std::string text;
};

/// NAME.tex, which is a figure with its caption and the label `fig:NAME`, and then the files in
/// `data/` that it reads. It looks for them in `\ssggenfolder`.
std::vector<LatexFile> pgfplots_files(const Plot& plot);

}  // namespace ssggen
