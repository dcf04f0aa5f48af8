# SPDX-License-Identifier: GPL-3.0-or-later
# Compiler and linker options that every Make/options shares.

EIGEN_INCLUDE_DIR ?= /usr/include/eigen3

FOAM_HEADERS = $(patsubst %,$(LIB_SRC)/%/lnInclude, \
    OpenFOAM OSspecific/POSIX fileFormats surfMesh meshTools finiteVolume \
    dynamicMesh dynamicFvMesh sampling overset) \
    $(LIB_SRC)/functionObjects/forces/forces

# -I is for wmake's dependency scan; -isystem keeps warnings to our own code.
BFECC_INC = -std=c++17 -O2 -g0 -Wunused-parameter $(BFECC_MANNER) \
    $(BFECC_CXXFLAGS) \
    -DBFECC_VERSION=\"$(shell cat $(BFECC_DIR)/VERSION)\" \
    $(addprefix -I,$(FOAM_HEADERS)) \
    $(addprefix -isystem,$(FOAM_HEADERS) $(EIGEN_INCLUDE_DIR))

BFECC_LIBS = -L$(FOAM_USER_LIBBIN) -Wl,--no-undefined $(PSTREAM_PATHS) \
    -lOpenFOAM -lfiniteVolume -lmeshTools

# Where GNU's iconv.h hides the C library's, as in conda, it needs its own library
ICONV_LIBS = $(shell $(CC) $(c++FLAGS) -E -dM -include iconv.h -x c++ /dev/null \
    | grep -q _LIBICONV_VERSION && echo -liconv)

# Test programs stay in the checkout
TEST_BIN = $(BFECC_DIR)/platforms/$(WM_OPTIONS)/tests
TEST_INC = $(BFECC_INC) -I$(BFECC_DIR)/tests/support
TEST_LIBS = $(BFECC_LIBS) -L$(TEST_BIN) -ltestSupport

include $(BFECC_DIR)/etc/precompiled/rules.mk
