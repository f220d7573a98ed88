#pragma once

#include <unistd.h>

#include <optional>

#include "tests/helpers/sandbox.hpp"

namespace ssggen::test {

/// Opens a page of the sandbox in headless Chromium, and returns the text that the body of the
/// function `script` returns there. Nothing if no browser is installed.
inline std::optional<std::string> in_browser(const Sandbox& box, const std::string& page,
                                             const std::string& script) {
  const RunResult found = box.run("command -v chromium || command -v google-chrome");
  if (skipped_without("Chromium", found.status != 0)) return std::nullopt;
  box.write("probe.html",
            box.read(page) + "<script>document.title = (() => {" + script + "})();</script>");
  const std::string dom =
      box.run(found.out.substr(0, found.out.find('\n')) +
              " --headless --disable-gpu --disable-quic --no-first-run "
              "--disable-background-networking"
              " --disable-component-update --disable-sync --user-data-dir=profile "
              "--window-size=1500,1000" +
              (geteuid() == 0 ? " --no-sandbox" : "") + " --dump-dom \"file://$PWD/probe.html\"")
          .out;
  const std::size_t start = dom.find("<title>");
  return start == std::string::npos ? "" : dom.substr(start + 7, dom.find("</title>") - start - 7);
}

/// Defines `clashes`: how many labels of the figures overlap another, or leave their figure.
inline const std::string count_label_clashes = R"(
  let clashes = 0;
  for (const svg of document.querySelectorAll('svg')) {
    const frame = svg.getBoundingClientRect();
    const boxes = [...svg.querySelectorAll('text')].map(text => text.getBoundingClientRect());
    boxes.forEach((a, i) => {
      if (a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom) clashes++;
      clashes += boxes.slice(0, i).filter(b => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom).length;
    });
  }
)";

}  // namespace ssggen::test
