import pytest

import wardrop


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("WARDROP_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def city():
    return wardrop.load(zones=20)


@pytest.fixture(scope="session")
def base(city):
    return wardrop.solve(city, gap=1e-12)
