"""A project as JSON. Each plan stores only the parts of its problem that the project's lacks."""

from dataclasses import fields, replace
from typing import Any

from scload_core.errors import InputError, InvalidPlanError
from scload_core.formats.project_file.damage import DamageError, reading
from scload_core.formats.project_file.records import converter, key_of
from scload_core.formats.project_file.versions import Json
from scload_core.formats.stored_claims import checked_claims
from scload_core.model import Assignment, Problem
from scload_core.project import Project
from scload_core.result import Result

_PARTS: dict[str, Any] = {key_of(Problem, part.name): part for part in fields(Problem)}
_DISPATCHES = {"plan": "dispatch", "nearest": "nearest_dispatch"}
_Dispatch = tuple[Assignment, ...]


def write_project(project: Project) -> Json:
    content = converter.unstructure(project)
    return {
        "vessel": project.vessel,
        "voyage": project.voyage,
        **content,
        "plan": project.result and _write_result(project.result, project.problem),
        "kept_plans": [_write_result(result, project.problem) for result in project.kept],
    }


def read_project(content: Json) -> Project:
    with reading(""):
        project = converter.structure(content, Project)
    if "plan" not in content or type(content.get("kept_plans")) is not list:
        raise DamageError("plan or kept_plans is missing")
    plan, base = content["plan"], project.problem
    kept = enumerate(content["kept_plans"])
    project = replace(
        project,
        result=None if plan is None else _read_result(plan, base, "plan"),
        kept=tuple(_read_result(item, base, f"kept_plans[{index}]") for index, item in kept),
    )
    try:
        return checked_claims(project)
    except InputError as error:
        raise DamageError(error.cause) from error


def _write_result(result: Result, base: Problem) -> Json:
    own = {
        key: converter.unstructure(value, part.type)
        for key, part in _PARTS.items()
        if (value := getattr(result.problem, part.name)) != getattr(base, part.name)
    }
    record = {**converter.unstructure(result), "problem": own}
    for name, key in _DISPATCHES.items():
        record[key] = converter.unstructure(getattr(result, name).dispatch, _Dispatch)
    return record


def _read_result(record: Any, base: Problem, path: str) -> Result:
    if type(record) is not dict or type(record.get("problem")) is not dict:
        raise DamageError(f"{path} must be an object that has a problem")
    own = {}
    for key in _PARTS.keys() & record["problem"].keys():
        with reading(f"{path}.problem.{key}"):
            own[_PARTS[key].name] = converter.structure(record["problem"][key], _PARTS[key].type)
    with reading(path):
        result = converter.structure(record | {"problem": replace(base, **own)}, Result)
    for name, key in _DISPATCHES.items():
        with reading(f"{path}.{key}"):
            dispatch = converter.structure(record.get(key), _Dispatch)
        plans: dict[str, Any] = {name: replace(getattr(result, name), dispatch=dispatch)}
        result = replace(result, **plans)
    try:
        _ = result.evaluation, result.nearest_evaluation
    except InvalidPlanError as error:
        raise DamageError(f"{path} is not a valid plan: {error}") from error
    except KeyError as error:
        raise DamageError(f"{path} uses block {error}, which its layout lacks") from error
    return result
