#include "core/graph/size_limits.h"

#include "divscope/basics.h"

namespace divscope {

std::string groupedDigits(std::int64_t number) {
    std::string text = std::to_string(number);
    const std::size_t sign = number < 0 ? 1 : 0;
    for (std::size_t end = text.size(); end > sign + 3; end -= 3) {
        text.insert(end - 3, 1, ',');
    }
    return text;
}

void checkLimit(std::int64_t count, std::int64_t limit, std::string_view things) {
    if (count > limit) {
        throw Error("Too many " + std::string(things) + ": " + groupedDigits(count) + ", where the limit is " +
                    groupedDigits(limit) + ".");
    }
}

} // namespace divscope
