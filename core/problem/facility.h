#pragma once

#include "divscope/objective.h"

namespace divscope {

/// An f that sums, over as many clients as there are elements, the best service that a member of x gives each.
class Facility : public Objective {
public:
    struct Service {
        int client = 0;
        Value worth = 0;
    };

    virtual std::vector<Service> servicesOf(Element e) const = 0;
};

} // namespace divscope
