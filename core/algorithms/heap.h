#pragma once

#include <cstddef>

// For heaps as the standard library makes them, whose own std::pop_heap branches on every comparison.
namespace divscope {

/// A pop and a push in one pass, which ends early if the new item belongs near the top.
template <class Heap, class Less>
void replaceTop(Heap& heap, const typename Heap::value_type item, Less less) {
    const std::size_t size = heap.size();
    std::size_t hole = 0;
    for (std::size_t child = 1; child < size; child = 2 * hole + 1) {
        if (child + 1 < size) {
            child += static_cast<std::size_t>(less(heap[child], heap[child + 1]));
        }
        if (!less(item, heap[child])) {
            break;
        }
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = item;
}

template <class Heap, class Less>
void removeTop(Heap& heap, Less less) {
    const auto last = heap.back();
    heap.pop_back();
    if (!heap.empty()) {
        replaceTop(heap, last, less);
    }
}

} // namespace divscope
