# SPDX-License-Identifier: GPL-3.0-or-later
# Compiler and linker options that every Make/options shares.

EIGEN_INCLUDE_DIR ?= /usr/include/eigen3

FOAM_HEADERS = $(patsubst %,$(LIB_SRC)/%/lnInclude, \
    OpenFOAM OSspecific/POSIX fileFormats surfMesh meshTools finiteVolume \
    dynamicMesh dynamicFvMesh sampling overset) \
    $(LIB_SRC)/functionObjects/forces/forces

# wmake's first pass only lists the sources, and has no LIB_SRC and no compiler
ifdef LIB_SRC
ifdef BFECC_CXX
CC := $(BFECC_CXX)
endif
COMPILER_MACROS := $(shell $(CC) -E -dM -include cstddef -x c++ /dev/null | \
    grep -E '__clang__|_GLIBCXX_RELEASE' | tr ' ' =)
IS_CLANG := $(findstring __clang__,$(COMPILER_MACROS))
endif

# OpenFOAM's field operators break their promise of __restrict__; see
# src/arithmetic/private/fieldTrials.H. So we compile its templates without it, and have
# each library call its own copies, and not the first that the loader finds.
NO_RESTRICT = -D__restrict__=
OWN_TEMPLATES = -Wl,-Bsymbolic-functions

# -I is for wmake's dependency scan; -isystem keeps warnings to our own code.
BFECC_INC = -std=c++17 -O2 -g0 -Wunused-parameter $(NO_RESTRICT) \
    $(if $(IS_CLANG),-include$(BFECC_DIR)/etc/clangPrelude.H) \
    $(BFECC_MANNER) $(BFECC_CXXFLAGS) \
    -DBFECC_VERSION=\"$(shell cat $(BFECC_DIR)/VERSION)\" \
    $(addprefix -I,$(FOAM_HEADERS)) \
    $(addprefix -isystem,$(FOAM_HEADERS) $(EIGEN_INCLUDE_DIR))

# GCC 8 keeps std::filesystem in a library of its own
FOAM_LIBS = -L$(FOAM_USER_LIBBIN) -Wl,--no-undefined $(PSTREAM_PATHS) \
    $(if $(findstring _GLIBCXX_RELEASE=8,$(COMPILER_MACROS)),-lstdc++fs) \
    -lOpenFOAM -lfiniteVolume -lmeshTools
BFECC_LIBS = $(OWN_TEMPLATES) $(FOAM_LIBS)

# Where GNU's iconv.h hides the C library's, as in conda, it needs its own library
ICONV_LIBS = $(shell $(CC) $(c++FLAGS) -E -dM -include iconv.h -x c++ /dev/null \
    | grep -q _LIBICONV_VERSION && echo -liconv)

# Test programs stay in the checkout
TEST_BIN = $(BFECC_DIR)/platforms/$(WM_OPTIONS)/tests
TEST_INC = $(BFECC_INC) -I$(BFECC_DIR)/tests/support
TEST_LIBS = $(BFECC_LIBS) -L$(TEST_BIN) -ltestSupport

include $(BFECC_DIR)/etc/precompiled/rules.mk
