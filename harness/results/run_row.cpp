#include "harness/results/run_row.hpp"

namespace ssggen {

std::optional<double> GameFacts::figure(std::string_view key) const {
  const auto feature = number_named(features, key);
  return feature ? feature : number_named(origin.parameters, key);
}

std::optional<double> Measurement::metric(std::string_view name) const {
  const auto number = number_named(measured, name);
  return number ? number : number_named(counters, name);
}

const std::vector<std::string>& measured_metrics() {
  static const std::vector<std::string> names = {"seconds", "cpu_seconds", "peak_megabytes",
                                                 "solve_seconds", "work"};
  return names;
}

Record RunRow::record() const {
  const auto measured = [&](const char* name, bool is_optional = false) {
    return Field{name, cell_of(number_named(run.measured, name)), is_optional};
  };
  const RunSetting& setting = run.setting;
  // Programs may count on the places of the released columns, which end with `work`. The last one
  // is never empty, which shows whether a row of CSV is whole.
  return {{"name", game.name},
          {"set", game.set},
          {"algorithm", solver},
          {"verdict", run.verdict},
          {"got", cell_of(run.got)},
          {"lower", game.lower},
          {"upper", game.upper},
          measured("seconds"),
          measured("solve_seconds"),
          measured("peak_megabytes"),
          {"counters", run.counters},
          {"detail", run.detail},
          {"property", game.property},
          field_if_any("constants", game.constants),
          measured("work", true),
          measured("cpu_seconds"),
          {"repeats", run.repeats},
          {"seconds_min", cell_of(run.least_seconds), true},
          {"seconds_max", cell_of(run.most_seconds), true},
          {"spread", run.spread.empty() ? Cell() : Cell(run.spread), true},
          field_if_any("input", setting.input),
          {"timeout", cell_of(setting.timeout), true},
          {"memory_megabytes", cell_of(setting.memory_megabytes), true},
          {"tolerance", cell_of(setting.tolerance), true},
          {"relative", setting.is_relative},
          field_if_any("version", setting.version),
          field_if_any("digest", setting.digest),
          field_if_any("machine", run.machine),
          {"parallel_runs", run.parallel_runs},
          {"family", game.origin.family},
          {"parameters", game.origin.parameters},
          {"features", game.features},
          {"trivial", game.is_trivial},
          field_if_any("fingerprint", game.fingerprint),
          field_if_any("shard", run.part.shard),
          {"part", NamedNumbers{{"instances", run.part.instances},
                                {"games", run.part.games},
                                {"unanswered", run.part.unanswered}}},
          {"place", game.place}};
}

}  // namespace ssggen
