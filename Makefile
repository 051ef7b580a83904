# Each target first installs the system packages that it lacks, and says so.

# `make paper FLINT=` builds without FLINT.
FLINT := flint
FEATURES := $(FLINT:%=--features %)
SFSCC := cargo run --release --locked $(FEATURES) --quiet --

.PHONY: paper test valgrind lint msrv bench

# Computes the paper's results, prints them, and leaves them in out/ with the figures and the gallery.
paper:
	@scripts/install-missing build $(FLINT)
	cargo build --release --locked $(FEATURES)
	@mkdir -p out
	$(SFSCC) paper > out/paper.txt
	$(SFSCC) paper --format latex > out/paper.tex
	$(SFSCC) paper --format json > out/paper.json
	$(SFSCC) paper --format html > out/index.html
	$(SFSCC) figures --out out/figures
	@mkdir -p out/gallery
	for figure in examples/figures/*.fig; do \
		name=out/gallery/$$(basename $$figure .fig); \
		$(SFSCC) draw $$figure --out $$name.html --out $$name.svg || exit; \
	done
	@cat out/paper.txt
	@printf '\nOpen out/index.html for the results with their figures.\n'
	@printf 'The results alone are in out/paper.txt, out/paper.tex and out/paper.json.\n'
	@printf 'The figures are in out/figures.\n'
	@printf 'The theorems of examples/figures are in out/gallery, as pages on which they can be dragged.\n'

# Every test, with GiNaC alone and with FLINT. The last line sends even small work to FLINT.
test:
	@scripts/install-missing build $(FLINT) render ginsh page valgrind
	cargo test --locked -- $(if $(FLINT),,--include-ignored)
ifneq ($(FLINT),)
	cargo test --locked $(FEATURES) -- --include-ignored
	SFSCC_ENGINE=flint cargo test --locked $(FEATURES) --tests
endif

# The binding's tests under Valgrind. A bad access or a lost block is an error.
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full --fair-sched=yes \
	--show-leak-kinds=definite,indirect --errors-for-leak-kinds=definite,indirect \
	--suppressions=tests/valgrind.supp
UNDER_VALGRIND = cargo test --locked $(FEATURES) --config "target.'cfg(all())'.runner = '$(VALGRIND)'"
# A call of GiNaC that is stopped loses what it was building.
STOPPED_UNDER_VALGRIND = VALGRIND_OPTS=--suppressions=tests/stopping/valgrind.supp \
	$(UNDER_VALGRIND) --test stopping -- a_few_times

valgrind:
	@scripts/install-missing build $(FLINT) valgrind
	$(UNDER_VALGRIND) --test library -- ginac_hazards:: algebra:: clifford_route:: failures::
	$(UNDER_VALGRIND) --test threads -- sharing:: --skip million
	SFSCC_ENGINE=flint $(UNDER_VALGRIND) --test library -- algebra:: gcd::
	SFSCC_ENGINE=ginac $(STOPPED_UNDER_VALGRIND)
	SFSCC_ENGINE=flint $(STOPPED_UNDER_VALGRIND)

PAGE_TOOLS := tests/page/node_modules/.bin

# Formatting, and every warning as an error.
lint:
	@scripts/install-missing build flint lint page
	cargo fmt --check
	cargo clippy --locked --all-targets --all-features -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps --all-features
	for features in "" flint png serde png,serde cli default; do \
		cargo clippy --locked --all-targets --no-default-features --features "$$features" -- -D warnings || exit; \
	done
	cargo fmt --check --manifest-path fuzz/Cargo.toml
	cargo clippy --manifest-path examples/evcxr/Cargo.toml --target-dir target -- -D warnings
	for crate in examples/ginac tests/ginac/probe; do \
		cargo fmt --check --manifest-path $$crate/Cargo.toml && \
		cargo clippy --manifest-path $$crate/Cargo.toml --target-dir target -- -D warnings || exit; \
	done
	cargo clippy --manifest-path fuzz/Cargo.toml --target-dir target --no-default-features -- -D warnings
	c++ -std=c++17 -Wall -Wextra -Werror -fsyntax-only $$(pkg-config --cflags ginac) benches/speed/*.cpp
	$(PAGE_TOOLS)/tsc --project tests/page
	$(PAGE_TOOLS)/eslint --config tests/page/eslint.config.js --max-warnings 0 src tests/page/*.js
	shellcheck .ci/run scripts/*

# The build with the Rust of `rust-version`.
msrv:
	@scripts/install-missing build $(FLINT)
	scripts/oldest-cargo check --locked $(FEATURES) --lib --bins --examples

# The benchmarks. BASELINE=DIR adds the ratios to the paper's C++, built as DIR/demo and DIR/ops.
# FIGURES="DIR ..." proves those folders of figures in place of our own.
bench:
	@scripts/install-missing build $(FLINT)
	cargo bench --locked $(FEATURES) --bench speed
	cargo bench --locked $(FEATURES) --bench scaling -- --growth
	cargo bench --locked $(FEATURES) --bench stopping
	cargo bench --locked $(FEATURES) --bench orbits
	cargo bench --locked $(FEATURES) --bench figures -- $(FIGURES)
	SFSCC_COMPARE="$(BASELINE)" cargo bench --locked $(FEATURES) --bench speed
