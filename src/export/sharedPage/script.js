/* eslint-disable @typescript-eslint/explicit-function-return-type */
// The shared page's script. It goes into the file as it stands, and puts every word on the page as plain text.
const page = globalThis.document;
const byId = (id) => page.getElementById(id);
const { names, views, first, noMatch } = JSON.parse(byId('results').textContent);
const [map, panel, search, matches, tip] = ['map', 'area', 'search', 'matches', 'tip'].map(byId);
const shapes = [...(byId('shapes')?.children ?? [])];
const body = page.querySelector('tbody');
const rows = [];
for (const row of body.rows) rows[row.dataset.area] = row;
const state = { sex: first, map: 0, area: -1 };

function element(tag, text, className = '') {
  return Object.assign(page.createElement(tag), { textContent: text, className });
}

function outline(id, area) {
  byId(id)?.setAttribute('d', shapes[area]?.getAttribute('d') ?? '');
}

function choose(area) {
  rows[state.area]?.removeAttribute('aria-current');
  state.area = area;
  rows[area].setAttribute('aria-current', 'true');
  outline('chosen', area);
  const { says, notes } = views[state.sex].areas[area];
  const small = notes.map((note) => element('p', note, 'muted'));
  panel.replaceChildren(element('h2', names[area]), element('p', says), ...small);
}

function paintMap({ title, colours, labels, fills }, { flagged, hatching }) {
  shapes.forEach((shape, area) => shape.setAttribute('fill', fills[area] ?? 'url(#blank)'));
  byId('key-title').textContent = title;
  byId('key-blank').hidden = !fills.includes(null) && flagged.length === 0;
  byId('key-hatching').textContent = hatching;
  byId('flagged').setAttribute('d', flagged.map((area) => shapes[area].getAttribute('d')).join(''));
  const swatches = colours.map((colour, k) => {
    const swatch = byId('key').firstElementChild.cloneNode(true);
    swatch.querySelector('rect').setAttribute('fill', colour);
    swatch.querySelector('span').textContent = labels[k] ?? '';
    return swatch;
  });
  byId('key').replaceChildren(...swatches);
}

function show() {
  const view = views[state.sex];
  for (const id of ['subtitle', 'headline', 'ranking']) byId(id).textContent = view[id];
  page.querySelectorAll('thead th').forEach((heading, k) => (heading.textContent = view.head[k]));
  for (const area of view.order) {
    const { cells } = rows[area];
    view.areas[area].cells.forEach((text, k) => ((cells[k].firstElementChild ?? cells[k]).textContent = text));
    body.append(rows[area]);
  }
  if (map) paintMap(view.maps[state.map], view);
  if (state.area >= 0) choose(state.area);
}

const PLAIN = { ø: 'o', æ: 'ae', œ: 'oe', ß: 'ss', ł: 'l', đ: 'd', ı: 'i', '’': "'" };
const fold = (text) =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/./gu, (letter) => PLAIN[letter] ?? letter)
    .trim();
const folded = names.map(fold);

search.addEventListener('input', () => {
  const wanted = fold(search.value);
  const found = [...names.keys()].filter((area) => wanted && folded[area].includes(wanted));
  const closeness = (area) => (folded[area] === wanted ? -1 : folded[area].indexOf(wanted));
  found.sort((a, b) => closeness(a) - closeness(b));
  const buttons = found.slice(0, 8).map((area) => {
    const button = element('button', names[area]);
    button.addEventListener('click', () => {
      choose(area);
      search.value = '';
      matches.replaceChildren();
      search.focus();
      panel.scrollIntoView({ block: 'nearest' });
    });
    return button;
  });
  matches.replaceChildren(...(wanted && found.length === 0 ? [element('p', noMatch)] : buttons));
});
search.addEventListener('keydown', ({ key }) => key === 'Enter' && matches.querySelector('button')?.click());

byId('controls').addEventListener('change', ({ target }) => {
  if (target.type !== 'radio') return;
  state[target.name] = Number(target.value);
  show();
});

body.addEventListener('click', ({ target }) => {
  const row = target.closest('tr');
  if (!row) return;
  choose(Number(row.dataset.area));
  panel.scrollIntoView({ block: 'nearest' });
});

function point({ target, pointerType, clientX, clientY }) {
  const area = pointerType === 'touch' ? -1 : shapes.indexOf(target);
  outline('pointed', area);
  tip.hidden = area < 0;
  if (area < 0) return;
  const { head, areas } = views[state.sex];
  const lines = [2, 3, 4].map((k) => {
    const line = element('div', head[k]);
    line.append(element('b', areas[area].cells[k]));
    return line;
  });
  tip.replaceChildren(element('b', names[area]), ...lines);
  const { clientWidth, clientHeight } = page.documentElement;
  tip.style.left = `${Math.min(clientX + 14, clientWidth - tip.offsetWidth - 4)}px`;
  tip.style.top = `${Math.min(clientY + 14, clientHeight - tip.offsetHeight - 4)}px`;
}

if (map) {
  map.addEventListener('pointermove', point);
  map.addEventListener('pointerleave', () => point({}));
  page.addEventListener('keydown', ({ key }) => key === 'Escape' && point({}));
  map.addEventListener('click', ({ target }) => {
    if (!shapes.includes(target)) return;
    choose(shapes.indexOf(target));
    panel.scrollIntoView({ block: 'nearest' });
  });
  map.addEventListener('keydown', (event) => {
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const { order } = views[state.sex];
    choose(order[Math.max(0, Math.min(order.length - 1, order.indexOf(state.area) + step))]);
  });
}
byId('controls').hidden = panel.hidden = false;
