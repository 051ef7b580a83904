// Tells exceptions apart by their type, since cxx passes on their text alone.
#include "convert.h"

#include <new>
#include <stdexcept>

namespace sfscc {
namespace {

// Guarded by the lock.
Failure last = Failure::Other;

} // namespace

const char *note_failure() noexcept {
    last = Failure::Other;
    try {
        throw;
    } catch (const Refusal &refusal) {
        last = refusal.failure;
    } catch (const std::bad_alloc &) {
        last = Failure::Memory;
    } catch (const GiNaC::pole_error &) {
        last = Failure::DivisionByZero;
    } catch (const std::overflow_error &) {
        // GiNaC has no other use for this type.
        last = Failure::DivisionByZero;
    } catch (const cln::division_by_0_exception &) {
        last = Failure::DivisionByZero;
    } catch (const std::exception &error) {
        // The caller's handler keeps the exception, and so its text, alive.
        return error.what();
    } catch (...) {
        return "an exception of unknown type";
    }
    return "";
}

Failure last_failure() { return last; }

} // namespace sfscc
