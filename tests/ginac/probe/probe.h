// The C++ side of main.rs, which documents each function.
#pragma once

#include <sfscc.h>

// passing.cpp
rust::String printed(const sfscc::Ex &x);
rust::Box<sfscc::Ex> there_and_back(const sfscc::Ex &x, bool expands);
rust::Box<sfscc::Ex> differentiated(const sfscc::Ex &x);
rust::Box<sfscc::Ex> own_expression(rust::Str name);

// reading.cpp
rust::String entries_of(rust::Str path);
