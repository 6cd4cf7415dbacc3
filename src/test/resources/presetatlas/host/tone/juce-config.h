// What JUCE asks of the test instrument before it is compiled: a VST3 with no window, network or sound card.
#pragma once
#define NDEBUG 1
#define JUCE_GLOBAL_MODULE_SETTINGS_INCLUDED 1
#define JUCE_STANDALONE_APPLICATION 0
#define JUCE_USE_CURL 0
#define JUCE_WEB_BROWSER 0
#define JUCE_USE_XRANDR 0
#define JUCE_USE_XINERAMA 0
#define JUCE_USE_XCURSOR 0
#define JUCE_USE_XSHM 0
#define JUCE_USE_XRENDER 0
#define JUCE_VST3_CAN_REPLACE_VST2 0
#define JucePlugin_Build_VST3 1
#define JucePlugin_Name "JUCE Tone"
#define JucePlugin_Manufacturer "Preset Atlas"
#define JucePlugin_ManufacturerWebsite ""
#define JucePlugin_ManufacturerEmail ""
#define JucePlugin_ManufacturerCode 0x41746c73
#define JucePlugin_PluginCode 0x546f6e65
#define JucePlugin_VersionString "1.2.3"
#define JucePlugin_VersionCode 0x10203
#define JucePlugin_IsSynth 1
#define JucePlugin_IsMidiEffect 0
#define JucePlugin_WantsMidiInput 1
#define JucePlugin_ProducesMidiOutput 0
#define JucePlugin_EditorRequiresKeyboardFocus 0
