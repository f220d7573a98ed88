#include "harness/batch/failure.hpp"

#include "ssggen/error.hpp"
#include "support/memory.hpp"
#include "support/text.hpp"

namespace ssggen {

Failure describe_current_exception(const std::string& subject) {
  try {
    throw;
  } catch (const InputError& error) {
    return {error.what(), Exit::failure, as_refusal(error).cause};
  } catch (const OutputError& error) {
    return {error.what(), Exit::failure};
  } catch (const Timeout& error) {
    return {subject + ": " + error.what() + "; raise --timeout", Exit::negative_finding,
            Cause::out_of_time};
  } catch (const NotAchieved& error) {
    return {subject + ": " + error.what(), Exit::negative_finding};
  } catch (const std::bad_alloc&) {
    return {subject + ": out of memory, with a limit of " +
                bytes_text(static_cast<double>(memory_limit())),
            Exit::failure};
  } catch (const std::exception& error) {
    return {subject + ": " + printable(error.what()), Exit::failure};
  }
}

}  // namespace ssggen
