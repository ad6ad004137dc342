#pragma once

#include <QSlider>

namespace divscope::ui {

/// A slider that jumps to the pointer, in a colour of its own, with room for marks under it.
class Slider : public QSlider {
public:
    struct Mark {
        int value = 0;
        bool filled = true;
        bool operator==(const Mark&) const = default;
    };

    Slider();

    void setColour(const QColor& colour);
    void setMarks(const std::vector<Mark>& marks);
    const std::vector<Mark>& marks() const { return marks_; }
    /// Shows a range and a value without signalling them as the user's.
    void display(int low, int high, int value);
    virtual double xOf(int value) const;
    QSize sizeHint() const override { return {80, 22}; }
    QSize minimumSizeHint() const override { return {40, sizeHint().height()}; }

protected:
    static constexpr int inset = 9;
    /// The value whose xOf() is nearest.
    int valueAt(double x) const;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QColor colour_;
    std::vector<Mark> marks_;
};

} // namespace divscope::ui
