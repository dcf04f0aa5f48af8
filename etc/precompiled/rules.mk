# SPDX-License-Identifier: GPL-3.0-or-later
# Gives each source its optimisation and its precompiled headers.
#
# In Make/options, where a later line wins:
#     $(call compile,PATTERNS,HEADERS,SPEED)
#     $(call compileAsOne,NAME,PATTERNS,HEADERS,SPEED)
# The second makes one unit of the sources, which instantiates their templates
# once. Their private names must then differ.
# PATTERNS match lines of Make/files, HEADERS names a file of this folder, and
# SPEED is one of these:

SPEED_fast = -O2 -DNDEBUG -fno-semantic-interposition
SPEED_moderate = -O1 -DNDEBUG -fno-semantic-interposition
SPEED_plain = -Og

# wmake reads the options before its own rules
.DEFAULT_GOAL := all

# New flags, another compiler or a new version compile everything again
BUILD_SETTINGS = $(wildcard $(addprefix $(BFECC_DIR)/, \
    VERSION etc/options.mk etc/precompiled/rules.mk \
    platforms/$(WM_OPTIONS)/compiler))
$(OBJECTS_DIR)/options: $(BUILD_SETTINGS)

ifdef LIB_SRC
include $(OBJECTS_DIR)/sourceFiles

# Debian's rules would start a program for each file
c++WARN := $(c++WARN)

PRECOMPILED = $(BFECC_DIR)/platforms/$(WM_OPTIONS)/precompiled
sinclude $(wildcard $(PRECOMPILED)/*.dep)

objectsOf = $(patsubst %,$(OBJECTS_DIR)/%.o,$(basename $(filter $1,$(SOURCE))))

# GCC falls back on the header itself if the compiled one does not fit.
# Other compilers would stop, so they get none.
ifeq (,$(IS_CLANG))
# Collecting its garbage less often saves GCC a tenth of its time
BFECC_INC += --param=ggc-min-heapsize=1048576

define compileRules
$(call objectsOf,$1): private BFECC_MANNER = $(SPEED_$3) \
    -include$(PRECOMPILED)/$2-$3.H
$(call objectsOf,$1): | $(PRECOMPILED)/$2-$3.H.gch
$(PRECOMPILED)/$2-$3.H.gch: $(BUILD_SETTINGS)
$(PRECOMPILED)/$2-$3.H.gch: private BFECC_MANNER = $(SPEED_$3)
endef
else
compileRules = $(call objectsOf,$1): private BFECC_MANNER = $(SPEED_$3)
endif

compile = $(eval $(compileRules))

UNITS = $(MAKE_DIR)/$(WM_OPTIONS)
includeLines = printf '\043include "%s"\n' $(filter $2,$(SOURCE))
define unitRules
$(shell mkdir -p $(UNITS); $(includeLines) | cmp -s - $(UNITS)/$1.C || \
    $(includeLines) > $(UNITS)/$1.C)
override SOURCE := $(filter-out $2,$(SOURCE)) $(UNITS)/$1.C
endef
compileAsOne = $(eval $(unitRules))$(call compile,$(UNITS)/$1.C,$3,$4)

# For .ci/lint: each unit's folder, its file, and its flags
listUnits:
	@$(foreach unit,$(SOURCE),echo 'unit $(CURDIR) $(unit) -- $(GFLAGS) \
	    $(ptFLAGS) $(filter-out --param%,$(LIB_HEADER_DIRS))';)

# Folders are built side by side. The first to need a header compiles it, and the
# others wait, and then find it newer than their own start.
STARTED := $(shell date +%s.%N)

# Without -c, the linker's flags that conda-forge has in c++FLAGS would start a link
$(PRECOMPILED)/%.H.gch:
	@mkdir -p $(@D); exec 9> $@.lock; flock 9; \
	find $@ -newermt @$(STARTED) 2> /dev/null | grep -q . && exit; \
	echo '    precompile: $*'; \
	echo '#include "$(BFECC_DIR)/etc/precompiled/$(firstword \
	    $(subst -, ,$*))Headers.H"' > $(@D)/$*.H && \
	$(CC) $(c++FLAGS) -c -x c++-header $(@D)/$*.H -o $@.part \
	    -MD -MP -MT $@ -MF $@.list && \
	mv $@.list $(@D)/$*.dep && mv $@.part $@
endif
