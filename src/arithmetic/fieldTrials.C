// SPDX-License-Identifier: GPL-3.0-or-later
// Tries the running program's copies of the field operations that compilers
// get wrong.

#include "fieldTrials.H"
#include "surfaceFields.H"
#include "volFields.H"

#include <dlfcn.h>
#include <sys/auxv.h>

namespace Foam::bfecc
{

namespace
{

//- Several turns of the widest vectorised loop, and a remainder
constexpr label trialSize = 35;

//- A row of cells with one patch. It has no shape, as fields need only counts.
autoPtr<fvMesh> trialMesh(const Time& runTime)
{
    labelList owners(identity(trialSize - 1));
    owners.append(identity(trialSize));
    auto mesh = autoPtr<fvMesh>::New(
        IOobject("arithmeticTrial", runTime.constant(), runTime),
        pointField(List<point>{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}),
        faceList(2 * trialSize - 1, face(identity(3))),
        std::move(owners),
        identity(trialSize - 1, 1));
    mesh->addFvPatches(List<polyPatch*>(
        label(1),
        new polyPatch(
            "side",
            trialSize,
            trialSize - 1,
            0,
            mesh->boundaryMesh(),
            polyPatch::typeName)));
    return mesh;
}

Dl_info fileOf(const void* address)
{
    Dl_info info{};
    dladdr(address, &info);
    return info;
}

template<template<class> class Patch, class Place>
class trials
{
    template<class Type>
    using field = GeometricField<Type, Patch, Place>;

    const fvMesh& mesh_;
    std::vector<wrongOperation>& wrong_;

    template<class Type>
    tmp<field<Type>> filledWith(const Type& value) const
    {
        return tmp<field<Type>>::New(
            IOobject(
                "trial",
                mesh_.time().constant(),
                mesh_,
                IOobject::NO_READ,
                IOobject::NO_WRITE,
                false),
            mesh_,
            dimensioned<Type>("value", dimless, value));
    }

    //- All values are whole numbers, so there is no round-off
    template<class Function, class Type>
    bool judge(
        const char* name,
        Function* copy,
        const field<Type>& found,
        const Type& exact) const
    {
        const auto isExact = [&](const UList<Type>& values) {
            return std::count(values.begin(), values.end(), exact)
                   == values.size();
        };
        if (isExact(found) && isExact(found.boundaryField()[0]))
        {
            return true;
        }
        const Dl_info holder = fileOf(reinterpret_cast<void*>(copy));
        // NOLINTNEXTLINE(performance-no-int-to-ptr)
        const auto* entry = reinterpret_cast<void*>(getauxval(AT_ENTRY));
        wrong_.push_back(
            {name,
             holder.dli_fname,
             holder.dli_fbase == fileOf(entry).dli_fbase});
        return false;
    }

    //- Through a volatile, or the compiler would call or inline our own copy
    template<class Function, class... Operands>
    static decltype(auto) call(Function* copy, Operands&&... operands)
    {
        Function* const volatile opaque = copy;
        return opaque(std::forward<Operands>(operands)...);
    }

public:
    trials(const fvMesh& mesh, std::vector<wrongOperation>& wrong)
        : mesh_(mesh),
          wrong_(wrong)
    {
    }

    //- The loop first. If that is right, then each operator that may have
    //  inlined a copy of it.
    template<class A, class B>
    void product(const char* name, const A& a, const B& b) const
    {
        using C = typename innerProduct<A, B>::type;
        using result = tmp<field<C>>;
        const C exact = a & b;
        void (*loop)(field<C>&, const field<A>&, const field<B>&) = &Foam::dot;
        if constexpr (std::is_same_v<A, C>)
        {
            result (*ofLeft)(const tmp<field<A>>&, const field<B>&) =
                &Foam::operator&;
            result left = filledWith(a);
            const auto right = filledWith(b);
            call(loop, left.ref(), left(), right());
            if (!judge(name, loop, left(), exact))
            {
                return;
            }
            judge(name, ofLeft, call(ofLeft, filledWith(a), right())(), exact);
        }
        if constexpr (std::is_same_v<B, C>)
        {
            result (*ofRight)(const field<A>&, const tmp<field<B>>&) =
                &Foam::operator&;
            const auto left = filledWith(a);
            result right = filledWith(b);
            call(loop, right.ref(), left(), right());
            if (!judge(name, loop, right(), exact))
            {
                return;
            }
            judge(name, ofRight, call(ofRight, left(), filledWith(b))(), exact);
        }
        result (*ofBoth)(const tmp<field<A>>&, const tmp<field<B>>&) =
            &Foam::operator&;
        const result found = call(ofBoth, filledWith(a), filledWith(b));
        judge(name, ofBoth, found(), exact);
    }

    void transposition(const tensor& given) const
    {
        void (*loop)(field<tensor>&, const field<tensor>&) = &Foam::T;
        tmp<field<tensor>> (*whole)(const tmp<field<tensor>>&) = &Foam::T;
        tmp<field<tensor>> values = filledWith(given);
        call(loop, values.ref(), values());
        if (judge(transpositionName, loop, values(), given.T()))
        {
            values = call(whole, filledWith(given));
            judge(transpositionName, whole, values(), given.T());
        }
    }

    void all(const vector& solved) const
    {
        const vector v = cmptMultiply(solved, vector(2, 3, 5));
        const tensor t =
            cmptMultiply(solved * solved, tensor(1, 2, 3, 4, 5, 6, 7, 8, 10));
        const symmTensor s = twoSymm(t);
        product("tensor & vector", t, v);
        product("vector & tensor", v, t);
        product("symmTensor & vector", s, v);
        product("vector & symmTensor", v, s);
        product("tensor & tensor", t, t.T());
        product("tensor & symmTensor", t, s);
        product("symmTensor & tensor", s, t);
        transposition(t);
    }
};

} // namespace

std::vector<wrongOperation> wrongOperations(
    const Time& runTime, const vector& solved)
{
    const autoPtr<fvMesh> mesh = trialMesh(runTime);
    std::vector<wrongOperation> wrong;
    trials<fvPatchField, volMesh>(*mesh, wrong).all(solved);
    trials<fvsPatchField, surfaceMesh>(*mesh, wrong).all(solved);
    return wrong;
}

std::string soundOperations()
{
    return fileOf(reinterpret_cast<void*>(&trialMesh)).dli_fname;
}

} // namespace Foam::bfecc
