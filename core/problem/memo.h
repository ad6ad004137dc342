#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <typeindex>

namespace divscope {

/// Keeps one computed value of each type, for any thread. Give each value a type of its own.
class Memo {
public:
    /// Null if none is kept.
    template <class T>
    std::shared_ptr<const T> find() const {
        const std::scoped_lock lock(mutex_);
        const auto found = values_.find(typeid(T));
        return found == values_.end() ? nullptr : std::static_pointer_cast<const T>(found->second);
    }

    /// Replaces any earlier value of this type.
    template <class T>
    std::shared_ptr<const T> keep(T value) const {
        auto kept = std::make_shared<const T>(std::move(value));
        const std::scoped_lock lock(mutex_);
        values_[typeid(T)] = kept;
        return kept;
    }

    /// The kept value, or else what `compute` returns, which is then kept. Two callers may both compute it, since one
    /// that waited for the other could not be stopped. Both get the first to be done.
    template <class T, class Compute>
    std::shared_ptr<const T> get(Compute compute) const {
        if (auto found = find<T>()) {
            return found;
        }
        const auto computed = std::make_shared<const T>(compute());
        const std::scoped_lock lock(mutex_);
        return std::static_pointer_cast<const T>(values_.try_emplace(typeid(T), computed).first->second);
    }

private:
    mutable std::mutex mutex_;
    mutable std::map<std::type_index, std::shared_ptr<const void>> values_;
};

} // namespace divscope
