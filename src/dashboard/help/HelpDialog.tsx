import { useState, type ReactElement } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { locale, t } from '../../messages/catalogue.ts';
import { useAddress } from '../shell/address.ts';
import { Button } from '../ui/Button.tsx';
import { useSection as useExplainSection } from '../views/explain/sections.ts';
import { currentSection } from '../views/priorities/sections.ts';
import { views } from '../views/views.ts';
import { placeFor, SHORT_GUIDE, type Place } from './contents.ts';
import { ContentsList } from './ContentsList.tsx';
import './help.css';
import { manual } from './manual.ts';
import { GoToPlace } from './PlaceLink.tsx';
import { ReadingPane } from './ReadingPane.tsx';
import { search } from './search.ts';
import { SearchResults } from './SearchResults.tsx';

function usePlaceOnScreen(): Place {
  const view = useAddress() || views[0].id;
  const explaining = useExplainSection((state) => state.section.id);
  return placeFor(view, view === 'priorities' ? currentSection().id : view === 'explain' ? explaining : undefined);
}

export function HelpDialog({ onClose }: { onClose: () => void }): ReactElement {
  const here = usePlaceOnScreen();
  const english = locale().startsWith('en');
  const [trail, setTrail] = useState<Place[]>([english ? here : { page: SHORT_GUIDE }]);
  const [query, setQuery] = useState('');
  const place = trail[trail.length - 1];
  const hits = query.trim() ? search(manual.values(), query) : undefined;
  const turnTo = (next: Place[]): void => {
    setTrail(next);
    setQuery('');
  };
  return (
    <ModalOverlay className="backdrop" isDismissable isOpen onOpenChange={onClose}>
      <Modal className="help">
        <Dialog data-testid="help">
          <div className="help-bar">
            <Heading slot="title">{t('help.title')}</Heading>
            <input
              type="search"
              aria-label={t('help.search')}
              placeholder={t('help.search')}
              value={query}
              onChange={(event) => setQuery(event.target.value)}
            />
            <span className="muted small" role="status">
              {hits && (hits.length > 0 ? t('help.found', { count: hits.length }) : t('help.nothingFound'))}
            </span>
            {trail.length > 1 && <Button onClick={() => turnTo(trail.slice(0, -1))}>{t('help.back')}</Button>}
            <Button onClick={onClose}>{t('help.close')}</Button>
          </div>
          {!english && <p className="help-language small">{t('help.inEnglish')}</p>}
          <GoToPlace value={(next) => turnTo([...trail, { ...next }])}>
            <div className="help-body">
              <ContentsList current={hits ? undefined : place.page} />
              {hits && (
                <div className="help-page">
                  <SearchResults hits={hits} />
                </div>
              )}
              <ReadingPane place={place} here={here} hidden={hits !== undefined} />
            </div>
          </GoToPlace>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
