"""Use Home Assistant through the APIs that its own pages use."""

from http import HTTPStatus
from typing import Any

import aiohttp

from tooling.paths import INTEGRATION

DOMAIN = INTEGRATION.name
USERNAME = PASSWORD = "demo"

type Json = dict[str, Any]


class ApiError(Exception):
    """Home Assistant refused a request."""


class Api:
    """An administrator's session."""

    def __init__(self, url: str) -> None:
        self.token = ""
        self._client_id = f"{url}/"
        self._session = aiohttp.ClientSession(url)

    async def close(self) -> None:
        """Close the connections."""
        await self._session.close()

    async def log_in(self) -> None:
        """Get a token, which lasts half an hour. The first call creates the user."""
        self.token = ""
        code = await self._create_user() or await self._enter_password()
        grant = {"grant_type": "authorization_code", "client_id": self._client_id}
        reply = await self._request("POST", "/auth/token", data=grant | {"code": code})
        self.token = reply["access_token"]

    async def get(self, path: str) -> Any:
        """Fetch `/api/<path>`."""
        return await self._request("GET", f"/api/{path}")

    async def post(self, path: str, body: Json) -> Any:
        """Send to `/api/<path>`."""
        return await self._request("POST", f"/api/{path}", json=body)

    async def command(self, kind: str, /, **fields: Any) -> Any:
        """Send one WebSocket command, and return its result."""
        async with self._session.ws_connect("/api/websocket", max_msg_size=0) as socket:
            await socket.receive_json()
            await socket.send_json({"type": "auth", "access_token": self.token})
            await socket.receive_json()
            await socket.send_json({"id": 1, "type": kind} | fields)
            reply = await socket.receive_json()
        if not reply["success"]:
            raise ApiError(f"{kind}: {reply['error']['message']}")
        return reply["result"]

    async def call(self, action: str, /, **data: Any) -> Any:
        """Run an action, such as `select.select_option`, and return its response."""
        domain, service = action.split(".")
        described = (await self.command("get_services"))[domain][service]
        result = await self.command(
            "call_service",
            domain=domain,
            service=service,
            service_data=data,
            return_response="response" in described,
        )
        return result.get("response")

    async def state(self, entity_id: str) -> str:
        """Return an entity's state."""
        return str((await self.get(f"states/{entity_id}"))["state"])

    async def add_inverter(
        self, vendor: str, connection: str, *, model: str | None = None, **address: Any
    ) -> str:
        """Go through the config flow, and return the new entry's id."""
        flows = "config/config_entries/flow"
        step = await self.post(flows, {"handler": DOMAIN})
        answers = [{"vendor": vendor}, {"connection": connection}, address]
        for answer in answers + ([{"model": model}] if model else []):
            step = await self.post(f"{flows}/{step['flow_id']}", answer)
        if step["type"] == "form" and not step["errors"]:
            # The figures that the model does not report may be skipped.
            step = await self.post(f"{flows}/{step['flow_id']}", {})
        return str(_finished(step)["result"]["entry_id"])

    async def offered_options(self, entry_id: str) -> set[str]:
        """Return the names of the options that an entry has."""
        return set[str]().union(*(await self._option_forms(entry_id)).values())

    async def set_options(self, entry_id: str, **options: Any) -> None:
        """Enter options in their forms, and wait for the reloads that follow."""
        while options:
            forms = await self._option_forms(entry_id)
            choices = max(forms, key=lambda each: len(forms[each] & options.keys()))
            if not (typed := {k: options.pop(k) for k in forms[choices] & {*options}}):
                raise ApiError(f"No form has {', '.join(options)}")
            path, form = await self._open_options(entry_id, choices)
            step = await self.post(path, _as_submitted(form["data_schema"], typed))
            if step["type"] == "form" and not step["errors"]:
                step = await self.post(path, {})
            _finished(step)
            # The flow only schedules its reload. This one queues behind it.
            await self.post(f"config/config_entries/entry/{entry_id}/reload", {})

    async def device_id(self, entry_id: str) -> str:
        """Return the id of an entry's device."""
        return str((await self._device(entry_id))["id"])

    async def entity_ids(self, entry_id: str) -> dict[str, str]:
        """Return an entry's enabled entities by key, such as `pv_power`."""
        _, inverter_id = (await self._device(entry_id))["identifiers"][0]
        return {
            entity["unique_id"].removeprefix(f"{inverter_id}_"): entity["entity_id"]
            for entity in await self.command("config/entity_registry/list")
            if entity["config_entry_id"] == entry_id and not entity["disabled_by"]
        }

    async def _device(self, entry_id: str) -> Json:
        devices: list[Json] = await self.command("config/device_registry/list")
        for device in devices:
            if entry_id in device["config_entries"]:
                return device
        raise ApiError(f"Entry {entry_id} has no device")

    async def _open_options(
        self, entry_id: str, choices: tuple[str, ...]
    ) -> tuple[str, Json]:
        flows = "config/config_entries/options/flow"
        step = await self.post(flows, {"handler": entry_id})
        path = f"{flows}/{step['flow_id']}"
        for choice in choices:
            step = await self.post(path, {"next_step_id": choice})
        return path, step

    async def _option_forms(
        self, entry_id: str, choices: tuple[str, ...] = ()
    ) -> dict[tuple[str, ...], set[str]]:
        """Return each form's fields, by the choices in the menus that lead to it."""
        path, step = await self._open_options(entry_id, choices)
        await self._request("DELETE", f"/api/{path}")
        forms = {choices: _field_names(step.get("data_schema") or [])}
        for choice in step.get("menu_options", ()):
            forms |= await self._option_forms(entry_id, (*choices, choice))
        return {key: names - {"next_step_id"} for key, names in forms.items()}

    async def _create_user(self) -> str | None:
        user = {"name": "Demo", "username": USERNAME, "password": PASSWORD}
        body = user | {"client_id": self._client_id, "language": "en"}
        async with self._session.post("/api/onboarding/users", json=body) as response:
            if response.status != HTTPStatus.OK:
                return None
            return str((await response.json())["auth_code"])

    async def _enter_password(self) -> str:
        client = {"client_id": self._client_id}
        start = {"handler": ["homeassistant", None], "redirect_uri": self._client_id}
        form = await self._request("POST", "/auth/login_flow", json=client | start)
        step = await self._request(
            "POST",
            f"/auth/login_flow/{form['flow_id']}",
            json=client | {"username": USERNAME, "password": PASSWORD},
        )
        return str(_finished(step)["result"])

    async def _request(self, method: str, path: str, **body: Any) -> Any:
        headers = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        async with self._session.request(
            method, path, headers=headers, **body
        ) as response:
            if not response.ok:
                raise ApiError(f"{method} {path}: {await response.text()}")
            return await response.json()


def _field_names(schema: list[Json]) -> set[str]:
    names: set[str] = set()
    for field in schema:
        names |= _field_names(field["schema"]) if "schema" in field else {field["name"]}
    return names


def _as_submitted(schema: list[Json], typed: Json) -> Json:
    """Return what the frontend sends: what the form shows, changed by `typed`."""
    answers: Json = {}
    for field in schema:
        name = field["name"]
        shown = field.get("description", {}).get("suggested_value")
        if "schema" in field:
            answers[name] = _as_submitted(field["schema"], typed)
        elif (value := typed.get(name, shown)) is not None:
            answers[name] = value
    return answers


def _finished(step: Json) -> Json:
    if step["type"] != "create_entry":
        raise ApiError(f"The flow stopped at {step.get('errors') or step}")
    return step
