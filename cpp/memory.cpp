// Turns the end of memory or of the stack into an exception while there is still some left.
//
// GiNaC and CLN throw when an allocation fails, but GMP and Rust abort. So we keep a rough count of
// what our calls allocate, and now and then make sure that a reserve can still be had.
#include "memory.h"

#include "convert.h"

#include <algorithm>
#include <cstdlib>
#include <pthread.h>
#include <utility>

namespace sfscc {
namespace {

constexpr std::size_t reserve = 64 << 20, piece = 16 << 20;
// What a call may cost in Rust and in GiNaC, besides what it reports.
constexpr std::size_t per_call = 1 << 10;
// CLN allocates a product before GMP computes it, in scratch space of a few times its size.
constexpr std::size_t scratch_factor = 8;
// Work on a longer number counts as more steps towards the next poll.
constexpr std::size_t bytes_per_step = 32;

// Guarded by the lock.
std::size_t unchecked = 0;
thread_local bool in_call = false;

// CLN's allocator is process-wide, so it is only passed through outside our calls.
struct Hook {
    Hook() : next(std::exchange(cln::malloc_hook, allocate)) {}
    ~Hook() {
        if (cln::malloc_hook == allocate)
            cln::malloc_hook = next;
    }
    static void *allocate(std::size_t bytes);
    void *(*const next)(std::size_t);
} hook;

void *Hook::allocate(std::size_t bytes) {
    if (!in_call)
        return hook.next(bytes);
    poll(1 + bytes / bytes_per_step);
    need(scratch_factor * bytes);
    try {
        return hook.next(bytes);
    } catch (const cln::runtime_exception &) {
        // CLN's own allocator has no type for the lack of memory.
        throw std::bad_alloc();
    }
}

// The end of this thread's stack, in which no call may start. It is empty where we cannot know.
struct StackEnd {
    std::uintptr_t lowest = 0;
    std::size_t bytes = 0;

    StackEnd() {
#ifdef __linux__
        pthread_attr_t attributes;
        if (pthread_getattr_np(pthread_self(), &attributes) != 0)
            return;
        void *address;
        std::size_t size;
        if (pthread_attr_getstack(&attributes, &address, &size) == 0) {
            lowest = reinterpret_cast<std::uintptr_t>(address);
            bytes = std::min<std::size_t>(size / 4, 256 << 10);
        }
        pthread_attr_destroy(&attributes);
#endif
    }

    bool contains(const void *frame) const { return reinterpret_cast<std::uintptr_t>(frame) - lowest < bytes; }
};

} // namespace

// One page of each block is touched, so they cost little but address space.
bool can_allocate(std::size_t blocks, std::size_t bytes) {
    // Each block's first word points to the block before it.
    void *volatile newest = nullptr;
    for (; blocks > 0; --blocks) {
        void *const block = std::malloc(bytes);
        if (!block)
            break;
        *static_cast<void **>(block) = newest;
        newest = block;
    }
    while (void *const block = newest) {
        newest = *static_cast<void **>(block);
        std::free(block);
    }
    return blocks == 0;
}

bool has_reserve(std::size_t bytes) {
    // Memory that was freed stays with the allocator, where it may only be had in pieces.
    const std::size_t wanted = reserve + bytes;
    return can_allocate(1, wanted) || can_allocate(wanted / piece, piece);
}

void spent(std::size_t bytes) { unchecked += bytes; }

void need(std::size_t bytes) {
    spent(bytes);
    if (unchecked < between_checks)
        return;
    if (!has_reserve(bytes))
        throw std::bad_alloc();
    unchecked = 0;
}

Call::Call() {
    // Every walk through an expression makes a call at each level, so this stops them all.
    thread_local const StackEnd stack_end;
    if (stack_end.contains(this))
        throw Refusal{Failure::Stack};
    need(per_call);
    in_call = true;
}

Call::~Call() { in_call = false; }

bool Call::is_running() { return in_call; }

} // namespace sfscc
