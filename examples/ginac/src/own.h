// Two things that GiNaC can do and sfscc cannot. Each throws if its result cannot be converted.
#pragma once

#include <sfscc.h>

// What vanishes on the envelope of the curves `family == 0`.
rust::Box<sfscc::Ex> envelope(const sfscc::Ex &family, const sfscc::Ex &parameter);

// The volume of the ball of radius `r` in so many dimensions, by the gamma function.
rust::Box<sfscc::Ex> volume_of_ball(const sfscc::Ex &dimension);
