import inspect

from support import RESOURCES

import wardrop


def surface():
    """Each public name, with the arguments of those that can be called."""

    def line(name, thing):
        if not (inspect.isfunction(thing) or inspect.ismethod(thing)):
            return name
        arguments = inspect.signature(thing).parameters.values()
        return f"{name}({', '.join(str(each.replace(annotation=each.empty)) for each in arguments)})"

    for name in wardrop.__all__:
        thing = getattr(wardrop, name)
        yield line(name, thing)
        if inspect.isclass(thing):
            members = {*vars(thing), *inspect.get_annotations(thing)}
            for member in sorted(each for each in members if not each.startswith("_")):
                yield line(f"{name}.{member}", getattr(thing, member, None))
    yield line("Problem.__init__", wardrop.Problem.__init__)


def test_the_public_names_are_the_listed_ones():
    assert set(surface()) == set((RESOURCES / "released/python.txt").read_text().splitlines())
