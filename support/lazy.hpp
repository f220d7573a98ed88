#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>

namespace ssggen {

/// A value that is made when it is first wanted, by whichever thread. Copies share it. Its
/// making may need a context, which must be the same at each call.
template <class Value, class... Context>
class Lazy {
 public:
  explicit Lazy(std::function<Value(const Context&...)> make) { shared_->make = std::move(make); }
  Lazy() : Lazy(Value()) {}
  explicit Lazy(Value value) {
    shared_->value = std::move(value);
    shared_->is_made = true;
  }

  bool is_made() const { return shared_->is_made; }

  const Value& get(const Context&... context) const {
    if (shared_->is_made) return *shared_->value;
    const std::lock_guard lock(shared_->mutex);
    if (!shared_->is_made) {
      shared_->value = shared_->make(context...);
      shared_->make = nullptr;
      shared_->is_made = true;
    }
    return *shared_->value;
  }

 private:
  struct Shared {
    std::function<Value(const Context&...)> make;
    std::optional<Value> value;
    std::atomic<bool> is_made = false;
    std::mutex mutex;
  };

  std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

}  // namespace ssggen
