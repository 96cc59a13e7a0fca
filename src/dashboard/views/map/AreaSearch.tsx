import { useMemo, useState, type ReactElement, type Ref } from 'react';
import { ComboBox, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components';
import { t } from '../../../messages/catalogue.ts';
import { useDashboard } from '../../store.ts';
import { searchAreas } from './search.ts';

interface Props {
  label?: string;
  /** By default the area is selected. */
  onChoose?: (area: number) => void;
  input?: Ref<HTMLInputElement>;
  /** On a slide the matches are few and large, and open upwards. */
  onSlide?: boolean;
}

const MOST_ON_SLIDE = 6;

/** Finds an area by its name or code. */
export function AreaSearch({ label = t('dashboard.map.search'), onChoose, input, onSlide }: Props): ReactElement {
  const areas = useDashboard((state) => state.study.areas);
  const select = useDashboard((state) => state.select);
  const [text, setText] = useState('');
  const matches = useMemo(
    () => (text ? searchAreas(areas, text) : []).slice(0, onSlide ? MOST_ON_SLIDE : undefined).map((id) => ({ id })),
    [areas, text, onSlide],
  );
  const choose = (area: number): void => {
    setText('');
    (onChoose ?? select)(area);
  };
  return (
    <ComboBox
      className={onSlide ? 'field' : 'field area-search'}
      aria-label={label}
      items={matches}
      inputValue={text}
      onInputChange={setText}
      value={null}
      onChange={(key) => key !== null && choose(Number(key))}
      allowsEmptyCollection={text !== ''}
    >
      <Input
        ref={input}
        placeholder={label}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Escape') setText('');
          // Enter takes the best match, unless the arrow keys have picked another.
          if (key === 'Enter' && matches.length > 0 && !currentTarget.getAttribute('aria-activedescendant'))
            choose(matches[0].id);
        }}
      />
      <Popover
        className={`popover ${onSlide ? 'present-matches' : 'area-matches'}`}
        placement={onSlide ? 'top start' : 'bottom start'}
      >
        <ListBox<{ id: number }> renderEmptyState={() => t('dashboard.map.noMatch')}>
          {({ id }) => (
            <ListBoxItem textValue={areas[id].name}>
              {areas[id].name} {areas[id].id !== areas[id].name && <span className="muted small">{areas[id].id}</span>}
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
