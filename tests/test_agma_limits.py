"""What one part of a design says must limit the rating in another."""

import pytest
import yaml
from designs import ROOT, changed, with_keys, with_stage

import gearcheck

RIGHT_ANGLE = yaml.safe_load((ROOT / "examples" / "bevel-helical-reducer.yaml").read_text("utf-8"))
both_methods = pytest.mark.parametrize("method", ["agma-shigley", "agma-2001-d04"])


def on_a_shaft(member, at, **sections):
    bearings = {"A": {"at": "0 mm", "locating": True}, "B": {"at": "200 mm"}}
    shaft = {"gears": {f"main.{member}": {"at": at}}, "rotation": "cw", "bearings": bearings}
    return changed(shafts={"only": shaft}, **sections)


def verdict(design, check="main.pinion.bending"):
    return gearcheck.check(design).checks[check].verdict


@both_methods
@pytest.mark.parametrize("member", ["pinion", "gear"])
def test_an_overhung_member_needs_its_load_distribution_given(method, member):
    assert verdict(on_a_shaft(member, "100 mm", method=method)) == "pass"
    assert verdict(on_a_shaft(member, "260 mm", method=method)) == "out-of-range"
    assert verdict(on_a_shaft(member, "260 mm", method=method, given={"main.Km": 1.5})) == "pass"


def test_the_stated_offset_may_not_flatter_the_shaft():
    off_centre = on_a_shaft("pinion", "50 mm")
    assert verdict(off_centre) == "out-of-range"
    assert verdict(with_stage(off_centre, pinion_offset_ratio=0.25)) == "pass"


def test_an_overhung_bevel_pinion_is_not_straddle_mounted():
    flattered = with_keys({"stages.bevel.straddle_mounted": "both"}, RIGHT_ANGLE)
    assert verdict(RIGHT_ANGLE, "bevel.pinion.bending") == "pass"
    assert verdict(flattered, "bevel.pinion.bending") == "out-of-range"


def test_a_bevel_rim_loses_its_keyway():
    values = gearcheck.check(RIGHT_ANGLE).values
    whole = (values["bevel.pinion.dfi"].value - 25) / 2
    assert values["bevel.pinion.tR"].value == pytest.approx(whole - 3.3)


def test_each_kind_of_stage_cites_its_own_chapter_for_the_dynamic_factor():
    values = gearcheck.check(RIGHT_ANGLE).values
    assert values["bevel.Kv"].source.clause == "Eqs. 15-5 to 15-8"
    assert values["helical.Kv"].source.clause == "Eq. 14-27"


def test_a_given_pitting_factor_is_that_of_the_smaller_member():
    increaser = with_stage(pinion__teeth=72, gear__teeth=24, speed_increaser=True)
    from_the_book = changed(increaser, given={"main.I": 0.1205})  # Eq. 14-23 at a ratio of 3
    worked, given = (
        gearcheck.check(design).values["main.gear.sigma_H"].value
        for design in (increaser, from_the_book)
    )
    assert given == pytest.approx(worked, rel=1e-3)


def test_teeth_loaded_at_the_tip_are_off_the_chart():
    assert verdict(changed(options={"load_point": "tip"})) == "out-of-range"
    assert verdict(changed(options={"load_point": "tip", "J": "agma-908"})) == "pass"


def test_only_a_tool_that_can_exist_gives_a_pass():
    steep = with_stage(changed(method="agma-2001-d04"), pressure_angle="25 deg")
    assert verdict(steep) == "pass"
    assert verdict(with_stage(steep, rack={"dedendum": 1.35, "root_radius": 0.27})) == "pass"
    assert verdict(with_stage(steep, rack={"root_radius": 0.38})) == "out-of-range"
