# SPDX-License-Identifier: Apache-2.0
# Builds the plug-in with the compiler and the flags of an OMNeT++. `venule veins` calls it with MODE, and with these in
# the environment: OMNETPP_CONFIGFILE, VEINS_SOURCES (Veins' folder src) and VEINS_LIBRARY (empty if there is none).
# It also writes adapter/Installation.h.
include $(OMNETPP_CONFIGFILE)

OBJECTS = $(patsubst %.cc,%.o,$(wildcard adapter/*.cc client/*.cc))

# A run that has loaded the library keeps the old file.
libvenule_veins$D$(SHARED_LIB_SUFFIX): $(OBJECTS)
	$(SHLIB_LD) -o $@.part $(OBJECTS) $${VEINS_LIBRARY:+"$$VEINS_LIBRARY"} -ldl
	mv -f $@.part $@

%.o: %.cc $(OMNETPP_CONFIGFILE)
	$(CXX) -c $(CXXFLAGS) $(CFLAGS) -std=c++17 -I"$$VEINS_SOURCES" -I$(OMNETPP_INCL_DIR) -o $@ $<

-include $(wildcard */*.d)
