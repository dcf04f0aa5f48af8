// SPDX-License-Identifier: GPL-3.0-or-later
// Coordinates in which a set of points is round, with unit spread.

#pragma once

#include "symmTensor.H"
#include "tensor.H"

namespace Foam::bfecc
{

//- Cells of any aspect ratio, size or orientation look alike in this metric
class cellMetric
{
    //- The Cholesky factor of the points' second moment, with the reciprocals
    //  of its diagonal
    scalar xx_, yx_, yy_, zx_, zy_, zz_;

public:
    //- From the mean of d d over the points' offsets d
    explicit cellMetric(const symmTensor& m)
    {
        // Keeps a flat set, such as one in 2-D, invertible
        const scalar floor = 1e-12 * tr(m) + ROOTVSMALL;
        xx_ = 1 / sqrt(m.xx() + floor);
        yx_ = m.xy() * xx_;
        zx_ = m.xz() * xx_;
        yy_ = 1 / sqrt(max(m.yy() + floor - sqr(yx_), floor));
        zy_ = (m.yz() - zx_ * yx_) * yy_;
        zz_ = 1 / sqrt(max(m.zz() + floor - sqr(zx_) - sqr(zy_), floor));
    }

    vector operator()(const vector& d) const
    {
        const scalar x = d.x() * xx_;
        const scalar y = (d.y() - yx_ * x) * yy_;
        return {x, y, (d.z() - zx_ * x - zy_ * y) * zz_};
    }
};

} // namespace Foam::bfecc
