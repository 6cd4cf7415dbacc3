# Builds the test instrument into the current folder, on Debian's copies of DPF and JUCE:
#   make -f path/to/Makefile -j2 [dpf-vst3] [dpf-clap] [juce-vst3] [bare-clap]
HERE := $(dir $(lastword $(MAKEFILE_LIST)))
DPF := /usr/share/dpf/distrho
JUCE := /usr/share/juce/modules
INSIDE := Contents/$(shell uname -m)-linux
CXX := g++ -std=c++17 -O0 -w -pipe -fPIC -fvisibility=hidden -pthread -I$(HERE)
JUCE_CXX := $(CXX) -include juce-config.h -I$(JUCE) -I$(JUCE)/juce_audio_processors/format_types/VST3_SDK \
  -I/usr/include/freetype2
MODULES := gui_basics audio_processors core graphics gui_extra audio_basics data_structures events
CLIENT := juce_audio_plugin_client
DPF_SOURCES := $(addprefix $(HERE),dpf.cpp DistrhoPluginInfo.h tone.h Makefile)
JUCE_SETTINGS := $(HERE)juce-config.h $(HERE)Makefile

.DELETE_ON_ERROR:
.PHONY: all dpf-vst3 dpf-clap juce-vst3 bare-clap
all: juce-vst3 dpf-vst3 dpf-clap bare-clap
dpf-vst3: DpfTone.vst3/$(INSIDE)/DpfTone.so
dpf-clap: DpfTone.clap
juce-vst3: JuceTone.vst3/$(INSIDE)/JuceTone.so
bare-clap: BareTone.clap

DpfTone.vst3/$(INSIDE)/DpfTone.so: $(DPF_SOURCES)
	mkdir -p $(@D)
	$(CXX) -shared -I$(DPF) -DDISTRHO_PLUGIN_TARGET_VST3 $(HERE)dpf.cpp -o $@

DpfTone.clap: $(DPF_SOURCES)
	$(CXX) -shared -I$(DPF) -DDISTRHO_PLUGIN_TARGET_CLAP $(HERE)dpf.cpp -o $@

BareTone.clap: $(addprefix $(HERE),bare.cpp tone.h Makefile)
	$(CXX) -shared -I$(DPF)/src $(HERE)bare.cpp -o $@

JuceTone.vst3/$(INSIDE)/JuceTone.so: $(MODULES:%=juce_%.o) client_VST3.o client_utils.o tone.o
	mkdir -p $(@D)
	$(CXX) -shared -Wl,--no-undefined $^ -lfreetype -lpng -ljpeg -lz -ldl -o $@

tone.o: $(HERE)juce.cpp $(HERE)tone.h $(JUCE_SETTINGS)
	$(JUCE_CXX) -c $(HERE)juce.cpp -o $@

client_%.o: $(JUCE_SETTINGS)
	$(JUCE_CXX) -c $(JUCE)/$(CLIENT)/$(CLIENT)_$*.cpp -o $@

juce_%.o: $(JUCE_SETTINGS)
	$(JUCE_CXX) -c $(JUCE)/juce_$*/juce_$*.cpp -o $@
