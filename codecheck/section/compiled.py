"""Compiles inner loops with Numba, cached on disk, and spreads work across the cores."""

import functools
import gc
import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar, cast

import numpy as np
from numba.core.caching import FunctionCache
from numba.core.compiler import Compiler
from numba.core.compiler_lock import global_compiler_lock
from numba.core.dispatcher import Dispatcher
from numba.core.registry import CPUDispatcher
from numba.core.runtime import rtsys
from numba.core.types.misc import unliteral

from codecheck._version import __version__

F = TypeVar("F", bound=Callable[..., Any])
A = TypeVar("A")
R = TypeVar("R")

_OPTIONS = {"nopython": True, "error_model": "numpy", "no_cfunc_wrapper": True, "no_rewrites": True}
_NOTICE = "Compiling the solvers for this machine. This can take half a minute, and is normally needed only once."


def compiled(function: F) -> F:
    """Compile a kernel that Python calls. It releases the interpreter's lock, so threads run it in parallel."""
    # Numba builds callees and constants into a kernel, yet looks for changes only in the kernel's own file. It names
    # the cache's files after the kernel, so with this name it never finds one that was made from other sources.
    function.__qualname__ += f"_{_fingerprint(function.__globals__)}"
    made = _Kernel(function, targetoptions=_OPTIONS | {"nogil": True}, pipeline_class=_Announcing)
    with suppress(RuntimeError):  # Numba found no folder to write to, so each run compiles the kernel again
        made._cache = _OptionalCache(function)
    return cast(F, made)


def inner(function: F) -> F:
    """Compile a function that only kernels call. It is built into them, so it needs no entry from Python and no cache.

    It cannot make an array, because it keeps no count of references.
    """
    options = _OPTIONS | {"no_cpython_wrapper": True, "_nrt": False}
    return cast(F, _Inner(function, targetoptions=options, pipeline_class=_ForLinking))


def summing(function: F) -> F:
    """Compile an `inner` function whose sums may be taken in any order, so that several terms are added at once."""
    made: Any = inner(function)
    made.targetoptions["fastmath"] = {"reassoc", "nsz"}
    return cast(F, made)


class _Kernel(CPUDispatcher):  # type: ignore[misc]
    def get_call_template(self, arguments: Any, keywords: Any) -> Any:
        """Numba would compile a callee again for each constant, such as 0 or -1, that it is given."""
        return super().get_call_template(tuple(map(unliteral, arguments)), keywords)

    def compile(self, signature: Any) -> Any:
        """Numba makes millions of objects, and looking through them for garbage would only slow it."""
        with global_compiler_lock:
            was_collecting = gc.isenabled()
            gc.disable()
            try:
                return super().compile(signature)
            finally:
                if was_collecting:
                    gc.enable()


class _Announcing(Compiler):  # type: ignore[misc]
    """Numba makes one of these only for a function that is not in the cache."""

    def compile_extra(self, function: Any) -> Any:
        _announce()
        return super().compile_extra(function)


class _ForLinking(Compiler):  # type: ignore[misc]
    """Stops short of machine code, which Numba would make again for each caller, with all the callees in it."""

    def compile_extra(self, function: Any) -> Any:
        state = self.state
        state.flags.no_compile = True
        state.library = library = state.targetctx.codegen().create_library(function.__qualname__)
        library._optimize_final_module = lambda: None
        library._finalize_final_module = lambda: setattr(library, "_finalized", True)
        # Callers use the entry point only as a key, which must be a built-in function that is like no other.
        made = super().compile_extra(function)._replace(entry_point=object().__sizeof__)
        state.targetctx.insert_user_function(made.entry_point, made.fndesc, [library])
        return made


@functools.cache
def _announce() -> None:
    if sys.stderr is not None and not os.environ.get("CODECHECK_QUIET"):
        with suppress(OSError, ValueError):
            print(_NOTICE, file=sys.stderr, flush=True)


class _Inner(_Kernel):
    def __call__(self, *arguments: Any) -> Any:
        raise TypeError(f"only a kernel can call {self.py_func.__name__}; mark it @compiled to call it from Python")


class _OptionalCache(FunctionCache):  # type: ignore[misc]
    """A cache only saves time, so a damaged file or a full disk must not stop a run."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        # Numba's own method first imports the whole of its compiler, though a cached kernel needs only the runtime.
        rtsys.initialize(context)
        try:
            return self._load_overload(signature, context)
        except (OSError, EOFError, pickle.UnpicklingError):
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, *arguments: Any) -> None:
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            super().save_overload(*arguments)


def _fingerprint(module: dict[str, Any]) -> str:
    """Return a digest of the source and constants of a `module`, and of each one whose kernels it can call."""
    digest, modules = hashlib.sha256(_source(__file__)), [module]
    package = module["__name__"].partition(".")[0]
    for names in modules:  # the list grows as more are found
        digest.update(_source(names.get("__file__")))
        for name, value in names.items():
            home = None
            if isinstance(value, Dispatcher):
                home = value.py_func.__globals__
            elif isinstance(value, ModuleType) and value.__name__.partition(".")[0] == package:
                home = vars(value)
            elif isinstance(value, np.ndarray):
                digest.update(value.tobytes())
            elif isinstance(value, int | float | tuple | np.number | np.dtype):
                digest.update(f"{name}={value!r}".encode())
            if home is not None and not any(home is known for known in modules):
                modules.append(home)
    return digest.hexdigest()[:12]


def _source(file: str | None) -> bytes:
    try:
        return Path(file or "").read_bytes()
    except OSError:  # an installation without its sources can change only with its version
        return __version__.encode()


def record(*floats: str, **others: Any) -> np.dtype[Any]:
    """A structured type of named floats. Compiled code passes records by pointer, with no reference counting."""
    return np.dtype([*((name, "f8") for name in floats), *others.items()], align=True)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def on_all_cores(work: Callable[[A], R], items: Iterable[A]) -> list[R]:
    """Return the `work` done on each of `items`. The workers are threads, so none can outlive the process."""
    with ThreadPoolExecutor(cores()) as pool:
        return list(pool.map(work, items))
