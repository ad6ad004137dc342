#include "core/problem/facility.h"
#include "core/problem/weights.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace divscope {
namespace {

/// Distances are rounded to at most a millionth of the largest.
constexpr double distanceSteps = 1e6;
constexpr double unserved = std::numeric_limits<double>::infinity();

double squaredGap(Point a, Point b) {
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/// The farthest two points are corners of the convex hull, which is the lower chain and then the upper.
double largestDistance(std::vector<Point> points, const Control& control) {
    std::sort(points.begin(), points.end(), [&](Point a, Point b) {
        control.throwIfStopped();
        return std::pair(a.x, a.y) < std::pair(b.x, b.y);
    });
    const auto turnsLeft = [](Point a, Point b, Point c) {
        return (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
    };
    std::vector<Point> hull;
    for (int chain = 0; chain < 2; ++chain) {
        const std::size_t first = hull.size();
        for (const Point point : points) {
            while (hull.size() >= first + 2 && !turnsLeft(hull[hull.size() - 2], hull.back(), point)) {
                hull.pop_back();
            }
            hull.push_back(point);
        }
        std::reverse(points.begin(), points.end());
    }
    double largest = 0;
    for (const Point a : hull) {
        control.throwIfStopped();
        for (const Point b : hull) {
            largest = std::max(largest, squaredGap(a, b));
        }
    }
    return std::sqrt(largest);
}

/// Distances are computed as they are needed, so memory is linear in the points.
class FacilityByDistance final : public Facility {
public:
    FacilityByDistance(std::vector<Point> points, double diameter) : points_(std::move(points)) {
        while (diameter > 0 && diameter * static_cast<double>(scale_) < distanceSteps && scale_ < maxScale) {
            scale_ *= 10;
        }
        reach_ = static_cast<double>(std::llround(diameter * static_cast<double>(scale_)));
    }

    int size() const override { return static_cast<int>(points_.size()); }
    Value scale() const override { return scale_; }
    std::unique_ptr<State> start() const override { return std::make_unique<Nearest>(*this); }
    std::vector<Service> servicesOf(Element e) const override {
        std::vector<Service> services(points_.size());
        for (int p = 0; p < std::ssize(services); ++p) {
            services[p] = {p, worth(gap(e, p))};
        }
        return services;
    }

private:
    class Nearest final : public State {
    public:
        explicit Nearest(const FacilityByDistance& f) : f_(f), gaps_(f.points_.size(), unserved) {}

        std::unique_ptr<State> clone() const override { return std::make_unique<Nearest>(*this); }
        Value value() const override { return value_; }
        Value gain(Element e) const override {
            Value gain = 0;
            for (int p = 0; p < std::ssize(gaps_); ++p) {
                if (const double gap = f_.gap(e, p); gap < gaps_[p]) {
                    gain += f_.worth(gap) - f_.worth(gaps_[p]);
                }
            }
            return gain;
        }
        void add(Element e) override {
            members_.push_back(e);
            for (int p = 0; p < std::ssize(gaps_); ++p) {
                if (const double gap = f_.gap(e, p); gap < gaps_[p]) {
                    serve(p, gap);
                }
            }
        }
        void remove(Element e) override {
            std::erase(members_, e);
            for (int p = 0; p < std::ssize(gaps_); ++p) {
                if (f_.gap(e, p) <= gaps_[p]) {
                    double nearest = unserved;
                    for (const Element member : members_) {
                        nearest = std::min(nearest, f_.gap(member, p));
                    }
                    serve(p, nearest);
                }
            }
        }

    private:
        void serve(int p, double gap) {
            value_ += f_.worth(gap) - f_.worth(gaps_[p]);
            gaps_[p] = gap;
        }

        const FacilityByDistance& f_;
        std::vector<double> gaps_; ///< The squared distance from each point to its nearest member.
        Set members_;
        Value value_ = 0;
    };

    double gap(Element a, Element b) const { return squaredGap(points_[a], points_[b]); }
    Value worth(double gap) const {
        const double halfUp = reach_ + 0.5 - std::sqrt(gap) * static_cast<double>(scale_);
        return static_cast<Value>(std::max(halfUp, 0.0));
    }

    std::vector<Point> points_;
    Value scale_ = 1;
    double reach_ = 0; ///< D, scaled and whole.
};

} // namespace

ObjectivePtr facilityLocation(std::span<const Point> points, const Control& control) {
    for (const Point point : points) {
        if (const bool usable = std::abs(point.x) < 1e100 && std::abs(point.y) < 1e100; !usable) {
            throw Error("Facility location needs finite coordinates, below 1e100.");
        }
    }
    std::vector<Point> kept(points.begin(), points.end());
    const double diameter = largestDistance(kept, control);
    if (diameter * static_cast<double>(points.size()) > maxTotalValue) {
        throw Error("The points lie too far apart for their distances to be added exactly. Use a larger unit.");
    }
    return std::make_shared<FacilityByDistance>(std::move(kept), diameter);
}

} // namespace divscope
