// SPDX-License-Identifier: GPL-3.0-or-later
// Seeded set-ups of free bodies. Allsweep runs more seeds.

#include "../userSettings/seededDraws.H"
#include "commonBodies.H"

namespace
{

//- A wall cell's thickness is about 0.014, and a tank cell's 0.04
class bodySetUp : public seededDraws
{
    static constexpr double halfWidth = 0.48, height = 0.96;

    space kind_ = space::plane;
    std::string scene_;
    std::vector<bodyShape> bodies_;
    std::unique_ptr<bodyCase> case_;

    bodyShape drawBody(double x, double y, const std::string& patch);
    void drawSettings();

    //- How far a body reaches in a direction
    double support(
        std::size_t body, const bodyRecord& at, const triple& direction) const;

public:
    explicit bodySetUp(unsigned seed);
    void runAndCheck();
};

bodyShape bodySetUp::drawBody(double x, double y, const std::string& patch)
{
    bodyShape body = smallDisc(x, y, patch);
    const std::string shape = pick("shape", {"round", "oval", "box"});
    body.isBox = shape == "box";
    if (shape != "round")
    {
        body.halfSize = {0.09, between(0.04, 0.08), 0.08};
        body.turn = kind_ == space::wedge ? 0 : between(-1, 1);
    }
    if (kind_ == space::solid)
    {
        body.layers = 7;
        body.cellsRound = 20;
        body.reach = 0.22;
    }
    return body;
}

void bodySetUp::drawSettings()
{
    bodyCase& c = *case_;

    // With backward, a cell that the water has left gets a negative density
    const bool hasSurface = c.waterLevel && *c.waterLevel < height;
    c.timeScheme = pick("ddt", {"Euler", hasSurface ? "Euler" : "backward"});
    c.viscosity = std::stod(pick("nu", {"1e-6", "1e-4", "1e-3", "1e-2"}));
    c.pimple = pick(
        "",
        {"nOuterCorrectors 1;",
         "nOuterCorrectors 2;",
         "nOuterCorrectors 2; moveMeshOuterCorrectors yes;"});
    c.pimple += pick("", {"momentumPredictor no;", "momentumPredictor yes;"});
    c.pimple += pick("", {"ddtCorr no;", "ddtCorr yes;"});
    c.pimple += pick("", {"correctPhi no;", "correctPhi yes;"});

    c.timeScheme += c.waterLevel ? "; ddt(alpha) Euler" : "";
    c.courant = 0.7;
    c.timeStep = 0.008;
    c.endTime = kind_ == space::solid ? 0.3 : 0.6;
    c.tolerance = 1e-5;

    // A run that has diverged would crawl on for ever
    c.controlDict = "functions { stall { type runTimeControl; libs "
                    "(utilityFunctionObjects); conditions { step { type "
                    "minTimeStep; minValue 1e-5; } } } }";
}

bodySetUp::bodySetUp(unsigned seed)
    : seededDraws(seed)
{
    const std::vector<std::string> scenes{
        "wall", "floating", "entry", "pair", "stream"};
    scene_ = scenes[seed % scenes.size()];
    const bool isAxial = scene_ != "pair" && scene_ != "stream";
    kind_ = seed % 11 == 10            ? space::solid
            : seed % 7 == 6 && isAxial ? space::wedge
                                       : space::plane;
    description_ = scene_
                   + (kind_ == space::solid   ? " in 3-D, "
                      : kind_ == space::wedge ? " on a wedge, "
                                              : ", ");
    const double ratio = std::stod(pick(
        "mass ratio",
        {"0", "0.01", "0.1", "0.5", "0.9", "1.2", "3", "10", "100"}));

    // It starts near the wall that it will meet
    const double x = kind_ == space::wedge ? 0 : between(-0.1, 0.1);
    const double sense = ratio < 1 ? -1 : 1, wall = ratio < 1 ? height : 0;
    const double y = scene_ == "floating" ? 0.45 + between(-0.05, 0.05)
                     : scene_ == "entry"  ? 0.59
                     : scene_ == "stream" ? 0.48
                                          : wall + sense * between(0.14, 0.22);
    bodies_.push_back(drawBody(x, y, "body"));
    if (scene_ == "pair")
    {
        bodies_.push_back(
            drawBody(x + between(-0.08, 0.08), y + sense * 0.28, "bodyB"));
    }

    const bool hasSurface = scene_ == "floating" || scene_ == "entry";
    const double spacing = kind_ == space::solid ? 0.06 : 0.04;
    const std::vector<double> across =
        evenLines(-halfWidth, halfWidth, spacing);
    bodyMesh mesh(kind_);
    mesh.addGrid(
        {kind_ == space::wedge ? evenLines(0, halfWidth, spacing) : across,
         evenLines(0, height, spacing),
         across},
        scene_ == "stream"
            ? std::
                array<std::string, 4>{"slip", "slip", "openInlet", "openOutlet"}
            : std::array<std::string, 4>{
                "wallSides",
                "wallSides",
                "wallFloor",
                hasSurface && ratio > 0.05 ? "open" : "wallLid"});
    for (const bodyShape& body : bodies_)
    {
        mesh.addBody(body);
    }
    case_ = std::make_unique<bodyCase>(mesh);
    for (const bodyShape& body : bodies_)
    {
        const double density = (scene_ == "stream" ? 1 : 1000) * ratio;
        case_->motion += solverBlock(
            body.patch,
            singleBody(
                body,
                kind_,
                density,
                scene_ == "entry" ? "velocity (0 -1 0);"
                : scene_ == "stream"
                    ? spring(body, 100 * (ratio + 1) * body.volume(kind_), y)
                    : ""));
    }
    if (scene_ == "stream")
    {
        case_->stream = {0, 0.5, 0};
    }
    else
    {
        case_->waterLevel = hasSurface ? 0.45 : 2;
        case_->gravity = {0, -9.81, 0};
    }
    drawSettings();
}

double bodySetUp::support(
    std::size_t body, const bodyRecord& at, const triple& direction) const
{
    // Into the body's axes, by Rodrigues's formula
    const auto& [a, b, c] = at.angle;
    const auto& [x, y, z] = direction;
    const double angle = std::hypot(a, b, c) + 1e-30;
    const triple crossed{b * z - c * y, c * x - a * z, a * y - b * x};
    const double along =
        (a * x + b * y + c * z) * (1 - std::cos(angle)) / (angle * angle);
    double sum = 0, squares = 0, centre = 0;
    for (int i = 0; i < 3; ++i)
    {
        const double part =
            bodies_[body].halfSize[i]
            * (direction[i] * std::cos(angle)
               - crossed[i] * std::sin(angle) / angle + at.angle[i] * along);
        sum += std::abs(part);
        squares += part * part;
        centre += at.centre[i] * direction[i];
    }
    return centre + (bodies_[body].isBox ? sum : std::sqrt(squares));
}

void bodySetUp::runAndCheck()
{
    const commandResult result = case_->solve();
    std::vector<bodyHistory> paths;
    double depth = -HUGE_VAL, speed = 0;
    for (std::size_t body = 0; body < bodies_.size(); ++body)
    {
        for (const bodyRecord& at :
             paths.emplace_back(case_->history(bodies_[body].patch)))
        {
            const auto& [u, v, w] = at.velocity;
            const auto& [p, q, r] = at.omega;

            // An elastic blow at a corner can spin its wall to twice the body's
            // speed
            speed = std::max(
                {speed, std::hypot(u, v, w), 0.1 * std::hypot(p, q, r) / 2});
            depth = std::max(
                {depth,
                 support(body, at, {0, -1, 0}),
                 support(body, at, {0, 1, 0}) - height,
                 support(body, at, {1, 0, 0}) - halfWidth,
                 support(body, at, {-1, 0, 0}) - halfWidth});
        }
    }

    // Convex bodies overlap by no more than they do along any one direction
    for (std::size_t i = 0; paths.size() > 1 && i < paths[1].size(); ++i)
    {
        double overlap = HUGE_VAL;
        const int nTilts = kind_ == space::solid ? 40 : 0;
        for (int n = 0; n < 720 * (2 * nTilts + 1); ++n)
        {
            const int row = n / 720 - nTilts;
            const double angle = n * M_PI / 360, tilt = row * M_PI / 180;
            const triple d{
                std::cos(angle) * std::cos(tilt),
                std::sin(angle) * std::cos(tilt),
                std::sin(tilt)};
            overlap = std::min(
                overlap,
                support(0, paths[0][i], d)
                    + support(1, paths[1][i], {-d[0], -d[1], -d[2]}));
        }
        depth = std::max(depth, overlap);
    }

    const double cells = std::max(depth, 0.0) / bodies_[0].firstLayer();
    std::cout << description() << paths[0].size() << " steps, speed " << speed
              << ", depth in cells " << cells
              << (result.mentions("zigzags") ? ", steadied\n" : "\n");
    EXPECT_EQ(result.status, 0);
    EXPECT_GT(paths[0].back().time, case_->endTime - 2 * case_->timeStep);
    EXPECT_LT(cells, 0.03);
    EXPECT_GT(speed, 1e-3);

    // A fall through the whole tank gives 4.3
    EXPECT_LT(speed, 6);
}

class bodySweep : public testing::TestWithParam<unsigned>
{
};

TEST_P(bodySweep, nothingDivergesOrPassesIntoAWall)
{
    bodySetUp(GetParam()).runAndCheck();
}

INSTANTIATE_TEST_SUITE_P(seeded, bodySweep, testing::Range(0U, nSetUps(5)));

// Two bodies and the floor close all faces of one blended cell
INSTANTIATE_TEST_SUITE_P(walledIn, bodySweep, testing::Values(38U));

} // namespace
