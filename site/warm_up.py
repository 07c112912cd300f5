"""Does at the site's build what each visit would repeat: compiles, and parses the usual codes."""

import json
import py_compile
import sys
from typing import Any


def ask(action: str, **request: object) -> Any:
    from checker import answer

    found = json.loads(answer(json.dumps({"action": action, **request})))
    if not found["ok"]:
        raise RuntimeError(found["errors"])
    return found


sys.path.insert(0, "/packages")
sys.dont_write_bytecode = True
for example in ask("about")["examples"]:
    files = [{"name": example["name"], "text": example["text"]}]
    ask("drawings", files=files, beam=ask("read", files=files)["design"]["beams"][0]["id"])
for module in list(sys.modules.values()):
    source = getattr(module, "__file__", None) or ""
    if source.startswith("/packages/") and source.endswith(".py"):
        # A zip file does not keep a file's time well enough to check the bytecode against.
        py_compile.compile(source, invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH)
