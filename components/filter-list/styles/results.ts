import { css } from 'lit';

/** Cards, the table, notices and the pager. */
export const resultStyles = css`
  .results:focus-visible {
    outline: none;
  }

  .hits {
    display: grid;
    grid-template-columns: repeat(
      auto-fill,
      minmax(min(var(--sitesift-card-width, 14em), 100%), 1fr)
    );
    gap: var(--sitesift-card-gap, 1em);
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .hits:is(.list, .table) {
    grid-template-columns: minmax(0, 1fr);
    gap: var(--sitesift-card-gap, 0.75em);
  }

  /* Every card of a row is as tall as the tallest. */
  .hits li,
  .hits li ::slotted(*) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  .card {
    position: relative;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.25);
  }

  .card:has(a:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  .card a:focus-visible {
    outline: none;
  }

  .card a::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  .picture {
    position: relative;
    flex: none;
    aspect-ratio: var(--sitesift-image-ratio, 4 / 3);
    background: var(--_tint);
  }

  .picture img {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.5em;
    min-width: 0;
    padding: 0.9em 1em;
    overflow-wrap: anywhere;
  }

  .title {
    color: inherit;
    font-weight: 600;
    line-height: 1.3;
    text-decoration: none;
  }

  .body p {
    display: -webkit-box;
    margin: 0;
    overflow: hidden;
    color: var(--_muted);
    font-size: 0.875em;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
  }

  dl {
    display: grid;
    gap: 0.2em 1.5em;
    margin: 0;
    font-size: 0.8125em;
  }

  dl div {
    display: flex;
    justify-content: space-between;
    gap: 1em;
  }

  dt {
    flex: none;
    max-width: 60%;
    color: var(--_muted);
  }

  dd {
    margin: 0;
    text-align: end;
  }

  .list .card {
    flex-direction: row;
  }

  .list .picture {
    width: min(9em, 28%);
  }

  .list dl {
    display: flex;
    flex-wrap: wrap;
  }

  .list dl div {
    gap: 0.4em;
  }

  .list dt {
    max-width: none;
  }

  .list dd {
    text-align: start;
  }

  .scroller {
    overflow-x: auto;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.25);
  }

  table {
    width: 100%;
    border-collapse: collapse;
    color: inherit;
    font: inherit;
    font-size: 0.875em;
  }

  th,
  td {
    padding: 0.65em 0.9em;
    text-align: start;
    vertical-align: baseline;
  }

  tbody th {
    min-width: 11em;
  }

  tbody tr {
    border-top: 1px solid var(--_border);
  }

  thead th {
    padding-block: 0.35em;
    background: var(--_tint);
    font-weight: 600;
    vertical-align: middle;
  }

  th button {
    min-height: 2.1em;
    line-height: 1.2;
    text-align: inherit;
    vertical-align: middle;
  }

  th:not([aria-sort]) .icon {
    opacity: 0.25;
  }

  [aria-sort='descending'] .icon {
    rotate: 180deg;
  }

  :is(th, td).number {
    font-variant-numeric: tabular-nums;
    text-align: end;
  }

  .number button {
    flex-direction: row-reverse;
  }

  th a {
    color: var(--_accent);
  }

  .notice {
    display: grid;
    justify-items: center;
    gap: 0.5em;
    margin-bottom: 1em;
    padding: 3em 1em;
    border: 1px dashed var(--_border);
    border-radius: calc(var(--_radius) * 1.25);
    overflow-wrap: anywhere;
    text-align: center;
  }

  .notice strong {
    font-size: 1.125em;
  }

  .notice p {
    max-width: 40em;
    margin: 0 0 0.5em;
    color: var(--_muted);
  }

  .notice button {
    flex-wrap: wrap;
    gap: 0 0.75em;
    font-size: 0.9375em;
  }

  .pager {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.25em;
    margin-top: 1.5em;
    font-size: 0.9375em;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }

  .pager > * {
    min-width: 2.6em;
    padding-inline: 0.5em;
  }

  .pager button {
    height: 2.6em;
  }

  .pager [aria-current] {
    border: 1px solid transparent;
    background: color-mix(in srgb, var(--_accent) 16%, transparent);
    font-weight: 600;
  }

  .pager .icon {
    scale: var(--_forward, 1) 1;
  }

  .pager:dir(rtl) {
    --_forward: -1;
  }

  .place {
    display: none;
  }

  @container (width < 27em) {
    .pager .numbered {
      display: none;
    }

    .place {
      display: block;
    }
  }

  @media (hover: hover) {
    .card:has(a):hover {
      border-color: var(--_accent);
    }

    tbody tr:hover,
    .pager button:enabled:not([aria-current]):hover {
      background: var(--_tint);
    }
  }
`;
