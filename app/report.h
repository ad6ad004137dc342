#pragma once

#include "app/job.h"
#include "core/trace/spread.h"
#include "divscope/theory.h"

namespace divscope::app {

/// What `solve` says about a run. It must not outlive the job or the trace.
class Report {
public:
    Report(const Job& job, const Trace& trace, const Control& control);

    const Cursor& end() const { return end_; }
    std::string json() const;
    void printForPeople() const;

private:
    double meanValue() const;
    void printGuarantees() const;

    const Job& job_;
    const Trace& trace_;
    Cursor end_;
    DiversityBound bound_;
    Spread spread_;
    Optimum optimum_;
    std::vector<Guarantee> guarantees_;
};

} // namespace divscope::app
