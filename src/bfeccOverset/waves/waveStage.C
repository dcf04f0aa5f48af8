// SPDX-License-Identifier: GPL-3.0-or-later
// Has OpenFOAM's wave makers follow a change of their patches' faces.

#include "waveStage.H"
#include "waveModel.H"

namespace Foam::bfecc
{

namespace
{

//- A model measures its patch only when it is made, and a new one would take the present level for the still one
struct remeasuredModel : waveModel
{
    static void follow(waveModel& model, label nFaces)
    {
        (model.*&remeasuredModel::initialiseGeometry)();
        (model.*&remeasuredModel::U_) = vectorField(nFaces, Zero);
        (model.*&remeasuredModel::alpha_) = scalarField(nFaces, Zero);
        (model.*&remeasuredModel::currTimeIndex_) = -1;
    }
};

} // namespace

void waveStage::afterMeshChange(const meshChange&)
{
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        if (auto* model = mesh_.getObjectPtr<waveModel>(
                waveModel::modelName(patch.name())))
        {
            remeasuredModel::follow(*model, patch.size());
        }
    }
}

} // namespace Foam::bfecc
