// SPDX-License-Identifier: GPL-3.0-or-later
// Takes std::regex's compiler from libOpenFOAM, where that has it.

// v1912's inline functions would instantiate it in every source, for a third of
// the time that its headers take
#if BFECC_FOAM_HAS_REGEX
#include <regex>

extern template class std::__detail::_Compiler<std::regex_traits<char>>;
#endif
