// What DPF asks of the test instrument before it is compiled.
#pragma once
#define DISTRHO_PLUGIN_BRAND "Preset Atlas"
#define DISTRHO_PLUGIN_NAME "DPF Tone"
#define DISTRHO_PLUGIN_URI "urn:presetatlas:tone"
#define DISTRHO_PLUGIN_CLAP_ID "presetatlas.tone"
#define DISTRHO_PLUGIN_IS_SYNTH 1
#define DISTRHO_PLUGIN_NUM_INPUTS 0
#define DISTRHO_PLUGIN_NUM_OUTPUTS 2
#define DISTRHO_PLUGIN_WANT_PROGRAMS 1
#define DISTRHO_PLUGIN_WANT_STATE 1
#define DISTRHO_PLUGIN_WANT_FULL_STATE 1
