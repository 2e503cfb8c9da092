import pytest

from tests.crossing.studies import CONCRETE, ROAD, run


@pytest.fixture(scope="session")
def cycle():
    return run()


@pytest.fixture(scope="session")
def road():
    return run(ROAD, CONCRETE)
