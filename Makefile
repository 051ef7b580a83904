# Each target first installs the system packages that it lacks, and says so.

# `make paper FLINT=` builds without FLINT.
FLINT := flint
FEATURES := $(FLINT:%=--features %)

# `make paper SFSCC=PROGRAM` uses a program that is built already.
QUICK_PROGRAM := cargo run --profile quick --locked $(FEATURES) --quiet --
SFSCC ?= $(QUICK_PROGRAM)

# The tools of python/requirements are installed here. maturin looks for patchelf in PATH.
PYTHON_TOOLS := $(CURDIR)/target/python/bin
MATURIN := PATH="$(PYTHON_TOOLS):$$PATH" maturin

.PHONY: paper test wheel installed-wheel test-python stubs valgrind lint msrv bench bench-python

# Computes the paper's results, prints them, and leaves them in out/ with the figures and the gallery.
paper:
ifeq ($(SFSCC),$(QUICK_PROGRAM))
	@scripts/install-missing build $(FLINT)
	cargo build --profile quick --locked $(FEATURES)
endif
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

# Every test: with GiNaC alone, with FLINT, with even small work sent to FLINT, and from Python.
test:
	@scripts/install-missing build $(FLINT) render ginsh page valgrind
	cargo test --locked -- $(if $(FLINT),,--include-ignored)
ifneq ($(FLINT),)
	cargo test --locked $(FEATURES) -- --include-ignored
	SFSCC_ENGINE=flint cargo test --locked $(FEATURES) --tests -- --skip in_each_engine
	$(MAKE) test-python
endif

# One wheel in dist/, with the C and C++ libraries and their licences inside.
wheel:
	@scripts/install-missing build flint wheel
	rm -rf target/wheels
	$(MATURIN) build --release --strip --auditwheel repair --out target/wheels
	"$(PYTHON_TOOLS)/python" python/tools/add_licences.py target/wheels/*.whl dist

installed-wheel: wheel
	@scripts/install-missing python
	"$(PYTHON_TOOLS)/python" -m pip install --quiet --disable-pip-version-check --force-reinstall dist/*.whl

# pytest on the installed wheel, and a check that its stubs are those of the Rust source.
test-python: installed-wheel
	"$(PYTHON_TOOLS)/python" -m pytest
	$(call write_stubs,target/stubs)
	diff -r target/stubs/sfscc/_core python/sfscc/_core || { echo "Run: make stubs"; exit 1; }

# Writes the type stubs again, after a change in python/src.
stubs:
	@scripts/install-missing build flint wheel python
	$(call write_stubs,python)

# Annotations that PyO3 is given as text name the module `_types`, and it does not import that.
define write_stubs
	$(MATURIN) generate-stubs --profile quick --out $(1)
	sed -i 's/^from typing import/from sfscc import _types\n&/' $(1)/sfscc/_core/*.pyi
	"$(PYTHON_TOOLS)/ruff" check --quiet --no-respect-gitignore --fix --unsafe-fixes $(1)/sfscc/_core/*.pyi
	"$(PYTHON_TOOLS)/ruff" format --quiet $(1)/sfscc/_core/*.pyi
endef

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
	@scripts/install-missing build flint lint page python
	cargo fmt --check --all
	cargo clippy --locked --all-targets --all-features -- -D warnings
	RUSTDOCFLAGS="-D warnings" cargo doc --locked --no-deps --all-features
	for features in "" flint png serde png,serde cli default; do \
		cargo clippy --locked --all-targets --no-default-features --features "$$features" -- -D warnings || exit; \
	done
	cargo clippy --locked --package sfscc-python --all-targets -- -D warnings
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
	"$(PYTHON_TOOLS)/ruff" format --check
	"$(PYTHON_TOOLS)/ruff" check
	"$(PYTHON_TOOLS)/mypy"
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

# Python beside Rust and beside SymPy, and the delay of Ctrl-C.
bench-python: installed-wheel
	"$(PYTHON_TOOLS)/python" python/benches/speed.py
	"$(PYTHON_TOOLS)/python" python/benches/stopping.py
