"""A line of spans on rotational springs, by slope-deflection. Sagging is positive.

All that lies to one side of a span acts on it as a spring and a moment. One sweep from each end
finds these for every span, so the work grows in line with the spans, whatever the load patterns.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

Moments = tuple[float, float]  # at the left end and at the right

# Of the supports whose stiffness is open, a span feels only the nearest few.
_MOST_ALTERNATIVES = 4


class Member(NamedTuple):
    """An overhang has no stiffness, and the moment at its support is its fixed-end moment."""

    k: float  # EI/L
    steady: Moments = (0.0, 0.0)  # fixed-end moments
    optional: Sequence[Moments] = ()  # those of each load that may be absent

    def reversed(self) -> "Member":
        return Member(self.k, self.steady[::-1], [moments[::-1] for moments in self.optional])


class Restraint(NamedTuple):
    """What holds a span's end: a spring, and a moment from `least` to `most` if it is locked."""

    stiffness: float
    least: float = 0.0
    most: float = 0.0


class Spring(NamedTuple):
    least: float
    most: float


def passed_on(behind: Restraint, member: Member) -> Restraint:
    """Returns what a member, and all that holds its left end, put on the joint at its right."""
    k = member.k
    carry = 2 * k / (behind.stiffness + 4 * k) if k else 0.0
    steady = member.steady[1] + carry * member.steady[0]
    least, most = steady - carry * behind.most, steady - carry * behind.least
    for near, far in member.optional:
        moment = far + carry * near
        least, most = least + min(moment, 0.0), most + max(moment, 0.0)
    return Restraint(4 * k - 2 * k * carry, least, most)


def with_spring(restraint: Restraint, stiffness: float) -> Restraint:
    return Restraint(restraint.stiffness + stiffness, restraint.least, restraint.most)


def _sweep(
    members: Sequence[Member], springs: Sequence[Spring], rigid: float
) -> list[list[Restraint]]:
    found, arriving = [], [Restraint(0.0)]
    for member, (least, most) in zip(members, springs, strict=False):
        here = [with_spring(one, least) for one in arriving]
        if most >= rigid > least:
            here.insert(1, Restraint(most))
        elif most > least:
            here[1:1] = [with_spring(one, most) for one in arriving]
        found.append(here[:_MOST_ALTERNATIVES])
        arriving = [passed_on(one, member) for one in found[-1]]
    return found


def restraints(
    members: Sequence[Member], springs: Sequence[Spring], rigid: float
) -> tuple[list[list[Restraint]], list[list[Restraint]]]:
    """Returns what may hold the left end of each member, and what may hold its right end.

    There is more than one alternative only beside a spring whose stiffness is open. One that is
    `rigid` hides all that lies beyond it.
    """
    backwards = _sweep([member.reversed() for member in members[::-1]], springs[::-1], rigid)
    return _sweep(members, springs, rigid), backwards[::-1]


def end_moments(k: float, fixed: Moments, springs: Moments, locked: Moments) -> Moments:
    """Returns a span's, from its fixed-end moments and the spring and the moment at each end."""
    left, right = springs[0] + 4 * k, springs[1] + 4 * k
    push_left, push_right = locked[0] - fixed[0], fixed[1] - locked[1]
    determinant = left * right - 4 * k * k
    turn_left = (right * push_left - 2 * k * push_right) / determinant
    turn_right = (left * push_right - 2 * k * push_left) / determinant
    # At a pin the moment is exactly that from beyond it.
    M_left = fixed[0] + k * (4 * turn_left + 2 * turn_right) if springs[0] else locked[0]
    M_right = fixed[1] - k * (2 * turn_left + 4 * turn_right) if springs[1] else locked[1]
    return M_left, M_right


def reaction_weights(
    k: Moments, lengths: Moments, springs: tuple[float, float, float]
) -> tuple[Moments, Moments, Moments]:
    """Returns what a unit moment adds to the reaction of the middle one of three joints.

    The pairs are for the fixed-end moments of the span to its left, for those of the span to its
    right, and for moments that arrive at the two outer joints. By reciprocity they follow from
    how the joints turn when that support settles.
    """
    (k_left, k_right), (behind, own, ahead) = k, springs
    chord_left = 1 / lengths[0] if k_left else 0.0
    chord_right = 1 / lengths[1] if k_right else 0.0
    carry_left = 2 * k_left / (behind + 4 * k_left) if k_left else 0.0
    carry_right = 2 * k_right / (ahead + 4 * k_right) if k_right else 0.0
    push = 6 * k_left * chord_left * (1 - carry_left) - 6 * k_right * chord_right * (
        1 - carry_right
    )
    stiffness = own + 2 * k_left * (2 - carry_left) + 2 * k_right * (2 - carry_right)
    turn = push / stiffness if push else 0.0
    turn_left = carry_left * (3 * chord_left - turn)
    turn_right = -carry_right * (3 * chord_right + turn)
    return (
        (chord_left - turn_left, turn - chord_left),
        (-chord_right - turn, chord_right + turn_right),
        (turn_left, -turn_right),
    )


def hull(points: Iterable[Moments], noise: float) -> list[Moments]:
    """Returns the corners of their convex hull. Nothing linear in them is greatest elsewhere."""
    unique = {(round(a / noise), round(b / noise)): (a, b) for a, b in points}
    keys = sorted(unique)
    if len(keys) <= 4:
        return [unique[key] for key in keys]

    def chain(ordered: Iterable[tuple[int, int]]) -> list[tuple[int, int]]:
        kept: list[tuple[int, int]] = []
        for x, y in ordered:
            while len(kept) > 1:
                (x0, y0), (x1, y1) = kept[-2:]
                if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                    break
                kept.pop()
            kept.append((x, y))
        return kept[:-1]

    return [unique[key] for key in (*chain(keys), *chain(keys[::-1]))]
