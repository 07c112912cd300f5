import threading

import pytest

from checker.web.server import Server


@pytest.fixture
def server():
    with Server(0) as own:
        threading.Thread(target=own.serve_forever, args=[0.05], daemon=True).start()
        yield own
        own.shutdown()
